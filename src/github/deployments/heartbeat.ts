import { heartbeatIntervalMs } from "../timings.js";

/** A run shows that it is alive on its oldest open record alone, which spares GitHub's write limit. */
export class Heartbeat {
  private readonly open = new Map<number, () => void>();
  /** The youngest record sets the pace, since its reader is the least patient. */
  private lastOpenedAt = 0;
  private next: { at: number; timer: NodeJS.Timeout } | undefined;

  add(recordId: number, beat: () => void): void {
    this.open.set(recordId, beat);
    this.lastOpenedAt = Date.now();
    this.schedule();
  }

  remove(recordId: number): void {
    this.open.delete(recordId);
    if (this.open.size === 0) this.unschedule();
  }

  /** A beat can be brought forward, but is never put off. */
  private schedule(): void {
    const intervalMs = heartbeatIntervalMs(Date.now() - this.lastOpenedAt);
    const at = Date.now() + intervalMs;
    if (this.next && this.next.at <= at) return;
    this.unschedule();
    this.next = { at, timer: setTimeout(() => this.beat(), intervalMs).unref() };
  }

  private unschedule(): void {
    clearTimeout(this.next?.timer);
    this.next = undefined;
  }

  private beat(): void {
    this.unschedule();
    this.open.get(Math.min(...this.open.keys()))?.();
    this.schedule();
  }
}
