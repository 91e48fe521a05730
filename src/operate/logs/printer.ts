import type { LogKind } from "../../platforms/operations.js";
import { timeOf } from "../../platforms/shared/log-buffer.js";
import { oneLine } from "../../report/plain.js";
import { currentSignal } from "../../system/deadline.js";
import { withoutAddresses, withoutUrlCredentials } from "../../variables/log-privacy.js";
import { publishable, type Secrets } from "../../variables/secrets.js";
import type { AppLine } from "./interleave.js";

/** The result keeps only this much, because a step's outputs may hold 1 MB in all. */
const KEPT = { lines: 1000, characters: 100_000 };

/** Every line of an app's log leaves through this printer, which redacts it. */
export class LogPrinter {
  count = 0;
  readonly kept: AppLine[] = [];
  private keptCharacters = 0;
  /** The width is zero for a single app, which needs no label. */
  private readonly labelWidth: number;

  constructor(
    private readonly kind: LogKind,
    apps: readonly string[],
    private readonly secrets: Secrets,
    private readonly output: (text: string) => Promise<boolean>,
  ) {
    this.labelWidth = apps.length > 1 ? Math.max(...apps.map(({ length }) => length)) : 0;
  }

  /** Returns false once nobody reads the output any more. */
  async print(pages: Iterable<AppLine[]>): Promise<boolean> {
    for (const page of pages) {
      currentSignal().throwIfAborted();
      const lines = page.flatMap((line) =>
        this.clean(line.text)
          .split("\n")
          .map((text) => ({ ...line, text })),
      );
      this.keep(lines);
      if (!(await this.output(lines.map((line) => `${this.prefixOf(line)}${line.text}\n`).join("")))) return false;
    }
    return true;
  }

  private clean(text: string): string {
    const hidden = withoutUrlCredentials(publishable(text, this.secrets)).trimEnd();
    return this.kind === "build" ? hidden : withoutAddresses(hidden);
  }

  private prefixOf(line: AppLine): string {
    const time = timeOf(line) ? `${new Date(timeOf(line)).toISOString()} ` : "";
    return this.labelWidth > 0 ? `${time}${oneLine(line.app).padEnd(this.labelWidth)} | ` : time;
  }

  private keep(lines: readonly AppLine[]): void {
    this.count += lines.length;
    for (const line of lines) {
      this.kept.push(line);
      this.keptCharacters += line.text.length;
    }
    let dropped = 0;
    while (this.kept.length - dropped > KEPT.lines || this.keptCharacters > KEPT.characters) {
      this.keptCharacters -= this.kept[dropped++]?.text.length ?? 0;
    }
    this.kept.splice(0, dropped);
  }
}
