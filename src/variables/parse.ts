import { type Entry, type Fault, parseDotenv } from "./dotenv.js";
import { parseJsonObject } from "./json.js";

const NAME = /^[A-Za-z_][\w.-]*$/;
const NOT_TEXT = /[\0\p{Surrogate}]/u;

/** Reads dotenv text or a JSON object, giving its entries and faults in the order of their lines. */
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
