const LONGEST_TIMER_MS = 2 ** 31 - 1;
const HOUR_MS = 3_600_000;

/** A timer that can be paused. Pauses may overlap, and are limited, so that two runs cannot wait on each other for ever. */
export class Countdown {
  private endsAt: number;
  private readonly latestEnd: number;
  private pauses = 0;
  private pausedAt = 0;
  private timer: NodeJS.Timeout | undefined;
  private isStopped = false;

  constructor(
    ms: number,
    private readonly onEnd: () => void,
  ) {
    this.endsAt = Date.now() + ms;
    this.latestEnd = this.endsAt + Math.max(HOUR_MS, 3 * ms);
    this.schedule();
  }

  get leftMs(): number {
    return Math.min(this.endsAt + (this.pauses > 0 ? Date.now() - this.pausedAt : 0), this.latestEnd) - Date.now();
  }

  pause(): void {
    if (this.pauses++ === 0) this.pausedAt = Date.now();
    this.schedule();
  }

  resume(): void {
    this.endsAt = Date.now() + this.leftMs;
    this.pausedAt = Date.now();
    this.pauses--;
    this.schedule();
  }

  stop(): void {
    this.isStopped = true;
    clearTimeout(this.timer);
  }

  private schedule(): void {
    clearTimeout(this.timer);
    if (this.isStopped) return;
    const ms = this.pauses > 0 ? this.latestEnd - Date.now() : this.leftMs;
    // Node runs a longer timer at once.
    this.timer = setTimeout(this.onEnd, Math.min(ms, LONGEST_TIMER_MS));
  }
}
