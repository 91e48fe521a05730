import { LOG_ALLOWANCE } from "../timings.js";

/**
 * Keeps the logs that a run follows within the free plan's hourly requests, all together. Railway ends the stream of a
 * finished log each time, so a quick look after each loss would spend the hour in minutes.
 */
export class LogAllowance {
  /** The allowance has made up for the requests so far by this time. */
  private repaidAt = 0;

  /** The earliest time for the next request. */
  get nextAt(): number {
    return this.repaidAt - LOG_ALLOWANCE.ahead * LOG_ALLOWANCE.everyMs;
  }

  spend(): void {
    this.repaidAt = Math.max(this.repaidAt, Date.now()) + LOG_ALLOWANCE.everyMs;
  }
}
