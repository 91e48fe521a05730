import { Lexer, parseDocument } from "yaml";
import { enforceLimit, LIMITS, limitExceeded } from "../errors/limits.js";
import { Refusal } from "./kinds.js";

const SIMPLIFY = "Write it out plainly, with fewer levels and anchors.";

/** Reads YAML with every scalar as text, so that `1.10` and `no` stay as they were typed. */
export function parseYaml(subject: string, source: string): unknown | Refusal {
  // The parser recurses, so depth is measured before it runs.
  enforceLimit("yamlDepth", nestingOf(source), subject, SIMPLIFY);
  const document = parseDocument(source, { schema: "failsafe", merge: true, logLevel: "silent" });
  const [error] = document.errors;
  if (error?.code === "RESOURCE_EXHAUSTION") throw limitExceeded("yamlDepth", subject, SIMPLIFY);
  if (error) {
    // The parser's own message quotes the line, which may hold a secret.
    const cause = error.code.toLowerCase().replaceAll("_", " ");
    return new Refusal(`is not valid YAML at line ${error.linePos?.at(-1)?.line}: ${cause}`, "Mend that line.");
  }
  try {
    const value: unknown = document.toJS({ maxAliasCount: LIMITS.yamlAliases.most });
    enforceLimit("yamlDepth", depthOf(value, 0), subject, SIMPLIFY);
    return value;
  } catch (fault) {
    if (fault instanceof RangeError || /excessive/i.test(String(fault))) {
      throw limitExceeded("yamlAliases", subject, SIMPLIFY);
    }
    if (fault instanceof ReferenceError || /merge/i.test(String(fault))) {
      return new Refusal("uses an alias that names no usable anchor", "Quote text that starts with `*`.");
    }
    throw fault;
  }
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
