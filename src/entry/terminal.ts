// The CLI's side of the log.
import { styleText } from "node:util";
import type { LineKind, LogSink } from "../system/log.js";

export function hasColor(stream: NodeJS.WriteStream): boolean {
  return Boolean(stream.isTTY) && !process.env.NO_COLOR && process.env.TERM !== "dumb";
}

/** Writes to stderr, which leaves stdout to the result. */
export class ProgressSink implements LogSink {
  private hasWritten = false;

  line(text: string, kind: LineKind): void {
    if (kind === "warning") this.write(`Warning: ${text}`, "yellow");
    else if (kind === "relay") this.write(text.replace(/^/gm, "  "), "dim");
    else this.write(text, kind === "progress" ? "dim" : undefined);
  }

  startGroup(title: string): void {
    this.write(title, "bold");
  }

  endGroup(): void {}

  /** Sets the report apart from the progress above it. */
  finish(): void {
    if (this.hasWritten) this.write("");
  }

  private write(text: string, style?: "bold" | "dim" | "yellow"): void {
    const isPainted = style && hasColor(process.stderr);
    process.stderr.write(`${isPainted ? styleText(style, text, { validateStream: false }) : text}\n`);
    this.hasWritten = true;
  }
}
