/** Where a run says what it is doing. Every line is redacted on its way out. */
export interface Log {
  info(text: string): void;
  /** Also lands in the report's warnings. */
  warn(text: string): void;
  /** Whole lines of somebody else's output, such as a build's. */
  relay(lines: string): void;
  /** What a long wait is waiting for. Call it as often as you like; repeats are dropped. */
  progress(text: string): void;
  group<T>(title: string, work: () => Promise<T>): Promise<T>;
}
