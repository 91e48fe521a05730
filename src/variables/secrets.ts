import { printable } from "../system/log.js";
import { Finder, mergeSpans, type Span } from "./finder.js";
import { credentialsIn, encodingsOf, isOrdinary, isWorthHidingAsPassword, linesOf } from "./secret-parts.js";

const HIDDEN = "***";
/** The last part of a URL is often the app's name, and so are the first words of our own lines. */
const PLAIN_NAME = /^[a-z]+(?:[-_][a-z]+)*$/;

/** The values that must not leave the process, and the redactor that keeps them in. */
export class Secrets {
  private readonly values = new Set<string>();
  private readonly masked = new Set<string>();
  private readonly publicNames = new Set<string>();
  private readonly finder = new Finder();

  /** `mask` tells the runner of each new secret. */
  constructor(private readonly mask: (secret: string) => void = () => {}) {}

  /** A variable's value. Short and ordinary ones are left alone, since hiding `true` would garble everything. */
  add(value: string): void {
    if (!isOrdinary(value)) this.addToken(value);
  }

  /** A value that a platform holds under that name. */
  addStored(name: string, value: string): void {
    if (!this.publicNames.has(name)) this.add(value);
  }

  /** For a variable that holds a commit or a branch. Hiding those would have the runner withhold our outputs. */
  markPublic(name: string): void {
    this.publicNames.add(name);
  }

  /** A value that is meant as a password: hidden even as a plain word, unless it is very short or very common. */
  addPassword(value: string): void {
    if (isWorthHidingAsPassword(value)) this.addToken(value);
  }

  /** A credential, whatever it looks like. */
  addToken(value: string): void {
    if (value.trim() === "" || this.values.has(value)) return;
    this.values.add(value);
    for (const secret of new Set([value, value.trim(), ...credentialsIn(value)])) {
      for (const form of [secret, ...encodingsOf(secret)]) this.finder.add(form);
      // The runner masks each line of what it is given, so a JSON value would cost every log its braces.
      if (!/[\r\n]/.test(secret.trim()) || !secret.split(/[\r\n]+/).some(isOrdinary)) this.tellRunner(secret);
    }
    for (const line of linesOf(value).filter((one) => !isOrdinary(one))) {
      this.finder.add(line);
      this.tellRunner(line);
    }
  }

  redact(text: string): string {
    if (this.values.size === 0) return text;
    let [redacted, shownFrom] = ["", 0];
    for (const [start, end] of mergeSpans([...this.finder.findWhole(text), ...this.findCuts(text)])) {
      redacted += text.slice(shownFrom, start) + HIDDEN;
      shownFrom = end;
    }
    return redacted + text.slice(shownFrom);
  }

  /** What is left of a secret when somebody else has cut the text, with or without an ellipsis. */
  private findCuts(text: string): Span[] {
    const spans: Span[] = [];
    const start = /^\s*(?:\.{3}|…)?/.exec(text)?.[0].length ?? 0;
    const { fragment = "", lost = "" } = this.finder.findCutAtStart(text.slice(start)) ?? {};
    if (!isOrdinary(fragment) && !(lost.endsWith("/") && PLAIN_NAME.test(fragment))) {
      spans.push([start, start + fragment.length]);
    }
    const trimmed = text.trimEnd();
    const end = trimmed.length - (/(?:\.{3}|…)$/.exec(trimmed.slice(-3))?.[0].length ?? 0);
    const opening = this.finder.findCutAtEnd(text.slice(0, end)) ?? "";
    if (!isOrdinary(opening)) spans.push([end - opening.length, end]);
    return spans;
  }

  private tellRunner(secret: string): void {
    if (!this.masked.has(secret)) this.mask(secret);
    this.masked.add(secret);
  }
}

/** Redacted on both sides of the clean-up, which can join a secret that a colour code had split. */
export function publishable(text: string, secrets: Secrets): string {
  return secrets.redact(printable(secrets.redact(text)));
}

const WIDTH = 400;

/** The end of a log, fit to show. It is cut only after redaction, since half a secret is harder to recognise. */
export function logTail(log: string, secrets: Secrets, lines = 40): string {
  const all = publishable(log, secrets).trimEnd().split("\n");
  return all
    .slice(Math.max(all.length - lines, 0))
    .map(shorten)
    .join("\n");
}

function shorten(line: string): string {
  return line.length <= WIDTH ? line : `${line.slice(0, WIDTH - 1).replace(/\p{Surrogate}$/u, "")}…`;
}
