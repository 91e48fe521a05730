// Parses the text of `env` and `env-file`, which is dotenv or a JSON object.

const NAME = /^[A-Za-z_][\w.-]*$/;
const NOT_TEXT = /[\0\p{Surrogate}]/u;
const ESCAPES: Record<string, string> = { n: "\n", r: "\r", '"': '"', "\\": "\\" };
/** Without braces, only a name in capitals that starts a word counts, because passwords and hashes are full of `$`. */
const EXPANSION = /(?<!\\)\$\{[A-Za-z_]\w*(?::?[-+?=][^}]*)?\}|(?<![\w$\\])\$[A-Z][A-Z\d_]+(?![\w$])/;
const QUOTE_IT = "Put a value that spans lines in quotes, or pass it by a bare `KEY`.";
const USE_OTHER_QUOTES = "Close the quote, and wrap a value that holds quotes in another kind: ', \" or `.";
const JSON_SCALAR = /^(?:true|false|-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?)$/;

export interface Entry {
  name: string;
  /** A bare `KEY` has no value. */
  value: string | undefined;
  line: number;
  /** The value has a `${NAME}` that a shell would fill in. We do not, since a secret may hold a `$`. */
  looksExpanded?: true;
}

/** A fault never holds any of the text, since a line that we cannot read may be part of a secret. */
export interface Fault {
  line: number;
  /** The cause completes "Line 3 of the file ...". */
  cause: string;
  fix: string;
}

type Reading = Omit<Entry, "line"> | Omit<Fault, "line">;

/** Gives the entries and faults in the order of their lines. */
export function* parseVariables(source: string): Generator<Entry | Fault> {
  const text = source.replaceAll("\r\n", "\n");
  for (const item of /^\s*[{[](?![\w .-]+\])/.test(text) ? parseJsonObject(text) : parseDotenv(text)) {
    yield "cause" in item ? item : (checkEntry(item) ?? item);
  }
}

function checkEntry({ name, value = "", line }: Entry): Fault | undefined {
  if (NOT_TEXT.test(name + value)) {
    return { line, cause: "holds a character that no variable can carry, such as NUL", fix: "Save the text as UTF-8." };
  }
  if (NAME.test(name)) return undefined;
  const fix = "Make names of letters, digits and `_`, not starting with a digit. Quote a value that spans lines.";
  return { line, cause: "does not start with a variable's name", fix };
}

function* parseDotenv(text: string): Generator<Entry | Fault> {
  const lines = new Lines(text);
  for (let previous = ""; lines.advance(); previous = lines.current) {
    const line = lines.number;
    const start = lines.current.trimStart();
    if (start === "" || start.startsWith("#")) continue;
    if (endsBase64(start.trimEnd(), previous)) yield { line, cause: "continues the value above it", fix: QUOTE_IT };
    else yield { line, ...readStatement(start.replace(/^export\s+(?=[^\s=])/, ""), lines) };
  }
}

function readStatement(statement: string, lines: Lines): Reading {
  const head = withoutComment(statement);
  const equals = head.indexOf("=");
  const name = (equals < 0 ? head : head.slice(0, equals)).trim();
  if (/^[\w.-]+:(?:\s|$)/.test(name)) return { cause: "has `:` after its name", fix: "Write `KEY=value`, not YAML." };
  if (equals < 0) return { name, value: undefined };

  const rest = statement.slice(equals + 1);
  if (/^\s*["'`]/.test(rest)) return readQuoted(name, rest.trimStart(), lines);
  const value = withoutComment(rest).trim();
  if (/^[“„‘].*[”“’]$/.test(value)) return { cause: "has curly quotes round its value", fix: "Use straight quotes." };
  if (!value.startsWith("-----BEGIN ") || value.includes("-----END ")) return entryOf(name, value);
  while (!lines.current.includes("-----END ") && lines.advance());
  return { cause: "starts a key or certificate that is not in quotes", fix: QUOTE_IT };
}

function readQuoted(name: string, opening: string, lines: Lines): Reading {
  const quote = opening.charAt(0);
  const parts: string[] = [];
  let rest = opening.slice(1);
  let end = closingQuote(rest, quote);
  while (end < 0) {
    parts.push(rest);
    if (!lines.advance()) return { cause: "opens a quote that is never closed", fix: USE_OTHER_QUOTES };
    rest = lines.current;
    end = closingQuote(rest, quote);
  }
  if (withoutComment(rest.slice(end + 1)).trim() !== "") {
    const where = parts.length > 0 ? ` on line ${lines.number}` : "";
    return { cause: `has text after its closing quote${where}`, fix: USE_OTHER_QUOTES };
  }
  const value = [...parts, rest.slice(0, end)].join("\n");
  if (quote === "'") return { name, value };
  return entryOf(name, quote === '"' ? value.replace(/\\(.)/g, (all, letter) => ESCAPES[letter] ?? all) : value);
}

function entryOf(name: string, value: string): Reading {
  return EXPANSION.test(value) ? { name, value, looksExpanded: true } : { name, value };
}

function closingQuote(text: string, quote: string): number {
  for (let at = 0; at < text.length; at++) {
    if (text[at] === quote) return at;
    if (text[at] === "\\" && quote === '"') at++;
  }
  return -1;
}

function withoutComment(text: string): string {
  const comment = text.search(/\s#/);
  return comment < 0 ? text : text.slice(0, comment);
}

/** The padded last line of wrapped base64 reads as `KEY=`, and would be shown and deployed as a name. */
function endsBase64(line: string, previous: string): boolean {
  const isPadded = line.length % 4 === 0 && /^[A-Za-z0-9]+==?$/.test(line) && /[a-z]|==/.test(line);
  return isPadded && /^[A-Za-z0-9+/]{60}$/.test(previous.trimEnd().slice(-60));
}

class Lines {
  current = "";
  number = 0;
  private next = 0;

  constructor(private readonly text: string) {}

  advance(): boolean {
    if (this.next > this.text.length) return false;
    const end = this.text.indexOf("\n", this.next);
    this.current = this.text.slice(this.next, end < 0 ? undefined : end);
    this.next += this.current.length + 1;
    this.number++;
    return true;
  }
}

/** `JSON.parse` would round long numbers, turn 1.10 into 1.1, hide duplicate keys and quote the text in its errors. */
function* parseJsonObject(text: string): Generator<Entry | Fault> {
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
    const value = JSON_SCALAR.test(token) ? token : stringOf(token);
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

function stringOf(token: string): string | undefined {
  try {
    return token.startsWith('"') ? JSON.parse(token) : undefined;
  } catch {
    return undefined;
  }
}

class Tokens {
  line = 1;
  private readonly pattern = /(\s*)("(?:[^"\\\n]+|\\.)*"?|[\w.+-]+|\S)/y;
  private hasEnded = false;

  constructor(private readonly text: string) {}

  /** Returns "" at the end of the text. */
  next(): string {
    const [, space = "", token = ""] = (!this.hasEnded && this.pattern.exec(this.text)) || [];
    this.hasEnded = token === "";
    this.line += space.split("\n").length - 1;
    return token;
  }

  /** Skips the list or object that `first` opens. Returns false if it opens none, or one that never closes. */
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
