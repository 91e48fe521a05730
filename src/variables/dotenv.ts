export interface Entry {
  name: string;
  /** Absent for a bare `KEY`. */
  value: string | undefined;
  line: number;
  /** It has a `${NAME}` that a shell or dotenv-expand would fill in. We do not, since a secret may hold a `$`. */
  looksExpanded?: true;
}

/** Never holds any of the text, since a line that we cannot read may be part of a secret. */
export interface Fault {
  line: number;
  /** Completes "Line 3 of the file ...". */
  cause: string;
  fix: string;
}

const ESCAPES: Record<string, string> = { n: "\n", r: "\r", '"': '"', "\\": "\\" };
/** Without braces, only a name in capitals that starts a word: passwords and their hashes are full of `$`. */
const EXPANSION = /(?<!\\)\$\{[A-Za-z_]\w*(?::?[-+?=][^}]*)?\}|(?<![\w$\\])\$[A-Z][A-Z\d_]+(?![\w$])/;
const QUOTE_IT = "Put a value that spans lines in quotes, or pass it by a bare `KEY`.";
const USE_OTHER_QUOTES = "Close the quote, and wrap a value that holds quotes in another kind: ', \" or `.";

type Reading = Omit<Entry, "line"> | Omit<Fault, "line">;

export function* parseDotenv(text: string): Generator<Entry | Fault> {
  const lines = new Lines(text);
  for (let previous = ""; lines.advance(); previous = lines.current) {
    const line = lines.number;
    const start = lines.current.trimStart();
    if (start === "" || start.startsWith("#")) continue;
    if (endsBase64(start.trimEnd(), previous)) yield { line, cause: "continues the value above it", fix: QUOTE_IT };
    else yield { line, ...readStatement(start.replace(/^export\s+(?=[^\s=])/, ""), lines) };
  }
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
