import { styleText } from "node:util";
import type { Reporter } from "../../report/reporter.js";
import { clip, oneLine } from "../../report/safe-text.js";
import { formatDuration } from "../../system/time.js";

type Style = "bold" | "dim" | "yellow" | "red";

const STYLES = { info: undefined, relay: "dim", progress: "dim", heartbeat: "dim", warning: "yellow" } as const;
const FRAMES = "⠋⠙⠹⠸⠼⠴⠦⠧⠇⠏";
const FRAME_MS = 100;
/** A shorter wait needs no explaining. */
const QUIET_MS = 500;
const CLEAR_LINE = "\r\u001b[2K";

/** Shows a run's progress on stderr, which leaves stdout to the result. On a terminal, a wait is one line that moves. */
export class ProgressView {
  private readonly stream = process.stderr;
  private readonly startedAt = Date.now();
  private readonly timer: NodeJS.Timeout | undefined;
  private waitingFor: string | undefined = "Starting";
  private quietSince = Date.now();
  private isLineShown = false;
  private hasWritten = false;

  constructor(reporter: Reporter) {
    if (this.stream.isTTY && process.env.TERM !== "dumb") this.timer = setInterval(() => this.draw(), FRAME_MS).unref();
    reporter.on("groupStart", (title) => this.write(title, "bold"));
    reporter.on("line", (text, kind) => {
      if (this.timer && kind === "heartbeat") return;
      if (this.timer && kind === "progress") this.waitingFor = text;
      else if (kind === "relay") this.write(text.replace(/^/gm, "  "), STYLES.relay, this.waitingFor);
      else if (kind === "warning") this.write(`Warning: ${text}`, STYLES.warning, this.waitingFor);
      else if (kind === "alert") this.write(`DANGER: ${text}`, "red", this.waitingFor);
      else this.write(text, STYLES[kind]);
    });
  }

  /** Gives the terminal to a log or a question, until there is progress again. */
  suspend(): void {
    this.waitingFor = undefined;
    this.clear();
  }

  /** Sets the report apart from the progress above it. */
  end(): void {
    clearInterval(this.timer);
    this.clear();
    if (this.hasWritten) this.stream.write("\n");
  }

  private write(text: string, style: Style | undefined, waitingFor = "Working"): void {
    this.clear();
    this.stream.write(`${this.paint(style, text)}\n`);
    [this.hasWritten, this.quietSince, this.waitingFor] = [true, Date.now(), waitingFor];
  }

  private draw(): void {
    const now = Date.now();
    if (this.waitingFor === undefined || now - this.quietSince < QUIET_MS) return;
    const frame = FRAMES[Math.floor(now / FRAME_MS) % FRAMES.length];
    // A line that wraps could not be cleared.
    const line = clip(
      `${frame} ${formatDuration(now - this.startedAt)}  ${oneLine(this.waitingFor)}`,
      (this.stream.columns || 80) - 1,
    );
    this.stream.write(CLEAR_LINE + this.paint("dim", line));
    this.isLineShown = true;
  }

  private clear(): void {
    if (this.isLineShown) this.stream.write(CLEAR_LINE);
    this.isLineShown = false;
  }

  private paint(style: Style | undefined, text: string): string {
    return style && hasColor(this.stream) ? styleText(style, text, { validateStream: false }) : text;
  }
}

export function hasColor(stream: NodeJS.WriteStream): boolean {
  return Boolean(stream.isTTY) && !process.env.NO_COLOR && process.env.TERM !== "dumb";
}
