// A run shows that it is alive on its oldest open record alone, which spares GitHub's write limit.

/** A new lock beats often, so that a quick death is seen quickly. */
function intervalAt(ageMs: number): number {
  return Math.min(Math.max(ageMs, 20_000), 60_000);
}

export function hasExpired(createdAt: number, lastHeartbeat: number, now: number): boolean {
  return now - lastHeartbeat > 2.5 * intervalAt(lastHeartbeat - createdAt);
}

export class Heartbeat {
  private readonly open = new Map<number, () => void>();
  private timer: NodeJS.Timeout | undefined;

  add(recordId: number, beat: () => void): void {
    this.open.set(recordId, beat);
    // At the pace of the youngest record, whose reader is the least patient.
    this.schedule(Date.now());
  }

  remove(recordId: number): void {
    this.open.delete(recordId);
    if (this.open.size === 0) clearTimeout(this.timer);
  }

  private schedule(openedAt: number): void {
    clearTimeout(this.timer);
    const beat = (): void => {
      this.open.get(Math.min(...this.open.keys()))?.();
      this.schedule(openedAt);
    };
    this.timer = setTimeout(beat, intervalAt(Date.now() - openedAt)).unref();
  }
}
