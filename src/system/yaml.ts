import { type Document, isScalar, Lexer, LineCounter, parseDocument, visit } from "yaml";
import { InvalidValue } from "../errors/error.js";
import { enforceLimit, LIMITS, limitExceeded } from "../errors/limits.js";

const SIMPLIFY = "Write it out plainly, with fewer levels and anchors.";
/** The parser's own search for a repeated key compares every pair, which takes minutes on a long map. */
const OPTIONS = {
  schema: "failsafe",
  merge: true,
  uniqueKeys: false,
  prettyErrors: false,
  logLevel: "silent",
} as const;

/** Reads YAML with every scalar as text, so that `1.10` and `no` stay as they were typed. */
export function parseYaml(subject: string, source: string): unknown | InvalidValue {
  enforceLimit("yamlBytes", Buffer.byteLength(source), subject, "Make it shorter.");
  // The parser recurses, so depth is measured before it runs.
  enforceLimit("yamlDepth", nestingOf(source), subject, SIMPLIFY);
  const lineCounter = new LineCounter();
  const document = parseDocument(source, { ...OPTIONS, lineCounter });
  const invalid = (offset: number, cause: string): InvalidValue =>
    new InvalidValue(`is not valid YAML at line ${lineCounter.linePos(offset).line}: ${cause}`, "Mend that line.");
  const [error] = document.errors;
  if (error?.code === "RESOURCE_EXHAUSTION") throw limitExceeded("yamlDepth", subject, SIMPLIFY);
  // The parser's own message quotes the line, which may hold a secret.
  if (error) return invalid(error.pos[1], error.code.toLowerCase().replaceAll("_", " "));
  try {
    const { aliases, repeatedKeyAt } = scan(document);
    enforceLimit("yamlAliases", aliases, subject, SIMPLIFY);
    if (repeatedKeyAt !== undefined) return invalid(repeatedKeyAt, "duplicate key");
    const value: unknown = document.toJS({ maxAliasCount: LIMITS.yamlAliases.most });
    enforceLimit("yamlDepth", depthOf(value, 0), subject, SIMPLIFY);
    return value;
  } catch (fault) {
    if (fault instanceof RangeError || /excessive/i.test(String(fault))) {
      throw limitExceeded("yamlAliases", subject, SIMPLIFY);
    }
    if (fault instanceof ReferenceError || /merge/i.test(String(fault))) {
      return new InvalidValue("uses an alias that names no usable anchor", "Quote text that starts with `*`.");
    }
    throw fault;
  }
}

function scan(document: Document): { aliases: number; repeatedKeyAt: number | undefined } {
  let aliases = 0;
  let repeatedKeyAt: number | undefined;
  visit(document, {
    Alias() {
      aliases++;
    },
    Map(_, { items }) {
      const seen = new Set<unknown>();
      for (const key of items.map((pair) => pair.key).filter(isScalar)) {
        if (seen.has(key.value)) repeatedKeyAt ??= key.range?.[0];
        seen.add(key.value);
      }
    },
  });
  return { aliases, repeatedKeyAt };
}

/** Brackets, and indicators that share a line: the nesting that costs the writer a byte or two a level. */
function nestingOf(source: string): number {
  let [brackets, indicators, deepest] = [0, 0, 0];
  for (const token of new Lexer().lex(source)) {
    if (token === "[" || token === "{") brackets++;
    else if (token === "]" || token === "}") brackets--;
    else if (token === "-" || token === "?") indicators++;
    else if (token.endsWith("\n")) indicators = 0;
    deepest = Math.max(deepest, brackets + indicators);
  }
  return deepest;
}

/** Stops counting past the limit, because an alias can make a value hold itself. */
function depthOf(value: unknown, depth: number): number {
  if (typeof value !== "object" || value === null || depth > LIMITS.yamlDepth.most) return depth;
  let deepest = depth;
  for (const child of Object.values(value)) {
    deepest = Math.max(deepest, depthOf(child, depth + 1));
    if (deepest > LIMITS.yamlDepth.most) break;
  }
  return deepest;
}
