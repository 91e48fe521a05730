import { parseDotenv } from "./dotenv.js";
import { parseJsonObject } from "./json.js";

export interface Entry {
  name: string;
  /** Absent for a bare `KEY`. */
  value: string | undefined;
  line: number;
}

/** Never holds any of the text, since a line that we cannot read may be part of a secret. */
export interface Fault {
  line: number;
  /** Completes "Line 3 of the file ...". */
  cause: string;
  fix: string;
}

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
