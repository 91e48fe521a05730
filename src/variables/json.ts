import type { Entry, Fault } from "./dotenv.js";

const SCALAR = /^(?:true|false|-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?)$/;

/** `JSON.parse` would round long numbers, turn 1.10 into 1.1, hide duplicate keys and quote the text in its errors. */
export function* parseJsonObject(text: string): Generator<Entry | Fault> {
  const tokens = new Tokens(text);
  const broken = (): Fault => ({
    line: tokens.line,
    cause: "is not valid in a JSON object",
    fix: 'Write `{ "KEY": "value" }` with no comments or trailing commas, or one `KEY=value` a line.',
  });
  if (tokens.next() !== "{") return yield broken();
  let token = tokens.next();
  for (let isOpen = token !== "}"; isOpen; ) {
    const [name, line] = [stringOf(token), tokens.line];
    if (name === undefined || tokens.next() !== ":") return yield broken();
    token = tokens.next();
    const value = SCALAR.test(token) ? token : stringOf(token);
    if (value !== undefined) yield { name, value, line };
    else if (token === "null" || tokens.skipNested(token)) {
      yield { line, cause: "has a null, a list or an object as its value", fix: "Give the value as a JSON string." };
    } else return yield broken();
    token = tokens.next();
    if (token === ",") token = tokens.next();
    else if (token === "}") isOpen = false;
    else return yield broken();
  }
  if (tokens.next() !== "") yield broken();
}

class Tokens {
  line = 1;
  private readonly pattern = /(\s*)("(?:[^"\\\n]+|\\.)*"?|[\w.+-]+|\S)/y;
  private hasEnded = false;

  constructor(private readonly text: string) {}

  /** Empty at the end of the text. */
  next(): string {
    const [, space = "", token = ""] = (!this.hasEnded && this.pattern.exec(this.text)) || [];
    this.hasEnded = token === "";
    this.line += space.split("\n").length - 1;
    return token;
  }

  /** Passes the list or object that `first` opens. False if it opens none, or one that never closes. */
  skipNested(first: string): boolean {
    let depth = 0;
    for (let token = first; token !== ""; token = this.next()) {
      if (token === "{" || token === "[") depth++;
      else if (depth === 0) break;
      else if ((token === "}" || token === "]") && --depth === 0) return true;
    }
    return false;
  }
}

function stringOf(token: string): string | undefined {
  try {
    return token.startsWith('"') ? JSON.parse(token) : undefined;
  } catch {
    return undefined;
  }
}
