import { hasCode, type Problem } from "../errors/error.js";
import { enforceLimit, limitExceeded } from "../errors/limits.js";
import type { Environment } from "../system/shell.js";
import { type DecodedText, readDecodedFile } from "../system/text-file.js";
import { type Entry, type Fault, parseVariables } from "./parse.js";
import { type Declared, isOwnReference, textAroundReferences } from "./references.js";
import { namesPassword, type Secrets } from "./secrets.js";

export interface VariableSources {
  files: readonly { label: string; path: string }[];
  inputs: readonly { label: string; text: string }[];
}

/** The labels of the files and inputs, by what they held. One that holds only comments is in neither list. */
export interface SourceLabels {
  declaring: string[];
  blank: string[];
}

export interface VariableContext {
  environment: Environment;
  secrets: Secrets;
  warn(text: string): void;
  /** A bare `KEY` that the environment lacks is then declared as empty, with a warning. */
  mayLackSecrets?: boolean;
}

/** More faults than this say that the text is something else altogether, and would bury the other problems. */
const MOST_FAULTS = 50;
/** What a failed export leaves behind. */
const BLANK = /^\s*(?:\{\s*\}\s*)?$/;
const SUBJECT = "What `env` and `env-file` declare";
const TRIM = "Declare fewer or smaller variables, and keep large data in a file or a store.";
/** Only a word that reads as a name is shown, since a stray line of a secret reads as a bare `KEY` too. */
const SURELY_A_NAME = /^(?:[A-Z]{1,12}|[A-Z][A-Z\d]{0,15}(?:_[A-Z\d]{1,16})+)$/;

/** Files come first, then inputs, and a later source wins. */
export async function loadVariables(
  sources: VariableSources,
  context: VariableContext,
): Promise<{ declared: Declared; labels: SourceLabels; problems: Problem[] }> {
  const loader = new Loader(context);
  for (const { label, path } of sources.files) await loader.readFile(label, path);
  for (const { label, text } of sources.inputs) loader.read({ label, text, isFile: false, isGuessed: false });
  return { declared: loader.declared, labels: loader.labels, problems: loader.problems };
}

interface Origin extends DecodedText {
  label: string;
  isFile: boolean;
}

class Loader {
  readonly declared = new Map<string, { value: string; verbatim: boolean }>();
  readonly problems: Problem[] = [];
  readonly labels: SourceLabels = { declaring: [], blank: [] };
  private bytes = 0;

  constructor(private readonly context: VariableContext) {}

  async readFile(label: string, path: string): Promise<void> {
    let why = "There is no such file.";
    try {
      const decoded = await readDecodedFile(path);
      if (decoded) return this.read({ ...decoded, label, isFile: true });
    } catch (fault) {
      if (hasCode(fault, "LIMIT_EXCEEDED") && !fault.details.meta) throw limitExceeded("variableBytes", SUBJECT, TRIM);
      if (!hasCode(fault, "USAGE_ERROR")) throw fault;
      why = fault.details.why;
    }
    this.problems.push({
      message: `\`env-file\` \`${label}\` cannot be read. ${why}`,
      fix: "Set `env-file` to a file's path from the workspace, and check out or create it before this step.",
    });
  }

  read(origin: Origin): void {
    this.count(origin.text);
    const where = `\`${origin.label}\``;
    if (origin.text.trim() === "") this.context.warn(`${where} is empty. If that is meant, put a comment in it.`);
    if (BLANK.test(origin.text)) this.labels.blank.push(origin.label);
    const lines = new Map<string, number>();
    const repeats = new Map<string, string>();
    let faults = 0;
    for (const item of parseVariables(origin.text)) {
      const fault = "cause" in item ? item : this.declare(item, origin);
      if (fault && ++faults <= MOST_FAULTS) {
        this.problems.push({ message: `${where}, line ${fault.line}, ${fault.cause}.`, fix: fault.fix });
      }
      if (fault || "cause" in item) continue;
      const { name, line, looksExpanded } = item;
      if (looksExpanded) {
        this.context.warn(
          `${where}, line ${line}, has \`$\` and a name in the value of \`${name}\`. Branchline expands nothing, so it is deployed as written. Write the whole value, or put it in single quotes to silence this.`,
        );
      }
      if (lines.has(name)) repeats.set(name, `on line ${lines.get(name)} and again on line ${line}`);
      else lines.set(name, line);
    }
    if (lines.size > 0) this.labels.declaring.push(origin.label);
    for (const [name, when] of repeats) this.context.warn(`${where} sets \`${name}\` ${when}. The last one counts.`);
    if (faults > MOST_FAULTS) {
      const message = `${where} has ${faults - MOST_FAULTS} more lines that cannot be read.`;
      this.problems.push({ message, fix: `Check that ${where} holds \`KEY=value\` lines or a JSON object.` });
    }
  }

  private declare(entry: Entry, origin: Origin): Fault | undefined {
    const { environment, secrets } = this.context;
    const { name } = entry;
    const fault = entry.value === undefined ? checkBareKey(entry, origin, environment) : checkEncoding(entry, origin);
    const verbatim = entry.value === undefined;
    const isTolerated = verbatim && !origin.isFile && this.context.mayLackSecrets;
    if (fault && !isTolerated) return fault;
    if (fault) this.context.warn(`\`${origin.label}\`, line ${fault.line}, ${fault.cause}. It is left empty.`);

    const value = entry.value ?? environment[name] ?? "";
    if (verbatim) this.count(value);
    this.declared.set(name, { value, verbatim });
    enforceLimit("variables", this.declared.size, SUBJECT, TRIM);

    if (!verbatim && isOwnReference(value)) secrets.markPublic(name);
    const literals = verbatim ? [value] : textAroundReferences(value);
    if (literals.some((text) => /[^\s\p{P}]/u.test(text)) || literals.length === 1) secrets.add(value);
    if (literals.length > 1) for (const text of literals) secrets.add(text);
    else if (namesPassword(name)) secrets.addPassword(value);
    return undefined;
  }

  private count(text: string): void {
    this.bytes += Buffer.byteLength(text);
    enforceLimit("variableBytes", this.bytes, SUBJECT, TRIM);
  }
}

function checkBareKey({ name, line }: Entry, origin: Origin, environment: Environment): Fault | undefined {
  if (origin.isFile) {
    const fix = "Write `KEY=value`, and quote a value that spans lines. A bare `KEY` works only in the `env` inputs.";
    return { line, cause: "has no `=`", fix };
  }
  const isSet = Object.hasOwn(environment, name);
  if (isSet && environment[name]) return undefined;
  const what = isSet || SURELY_A_NAME.test(name) ? `\`${name}\`` : "a variable";
  return {
    line,
    cause: `takes ${what} from the step's environment, where it is ${isSet ? "empty" : "not set"}`,
    fix: "Set it under the step's own `env:` and check that its secret exists, or write `KEY=value`.",
  };
}

function checkEncoding({ value = "", line }: Entry, origin: Origin): Fault | undefined {
  if (!origin.isGuessed || !/\P{ASCII}/u.test(value)) return undefined;
  return {
    line,
    cause: "has a character beyond ASCII, but the file is not UTF-8, so its code page decides which",
    fix: `Save \`${origin.label}\` as UTF-8.`,
  };
}
