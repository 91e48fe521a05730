// Messages are written for the action, and name its inputs. A report in a terminal names the flags instead.
// A message can also quote a log, a platform or a user's own names, so a name that is in doubt stays as it is.

import { INPUTS, type RawInputs } from "../../config/inputs/definition.js";
import type { Envelope, ErrorReport } from "../../report/schema.js";

/** Matches `name` and `name: value`, but not a value that is offered as a suggestion, or a command that is missed. */
const MENTION = /(?<!Did you mean |command is not )`([a-z-]+)(?:: ([\w-]+))?`/g;
const COMMAND = /(Set )?`command: (\w+)`/g;
/** The names in such a line are keys inside `apps`, which have no flags. */
const ABOUT_AN_ENTRY = /(In|entry of) `apps`/;
/** A quotation follows a colon, a quotation mark or the end of our first sentence. */
const BEFORE_ANY_QUOTE = /^(?:`[^`]*`|[^`:".\n])*/;

/** Rewrites the errors and the advice for the terminal. The JSON result keeps the action's words. */
export function withFlagNames(envelope: Envelope, given: RawInputs): Envelope {
  const { command, result, error, nextSteps } = envelope;
  const usersWords = usersWordsIn(envelope, given);
  const advise = (text: string): string => respell(text, (name) => !usersWords.has(name));

  const reword = (report: ErrorReport): ErrorReport => {
    // In a description, a name such as `port` may be a variable's or an app's, unless the fix or a flag bears it out.
    const advised = new Set([...report.fix.matchAll(MENTION)].map(([, name]) => name));
    const isInput = (name: string): boolean =>
      (advised.has(name) || Object.hasOwn(given, name)) && name !== command && !usersWords.has(name);
    const describe = (text: string): string => respell(text, isInput);
    // Only a list of problems is all our own. Any other `why` may go on to quote a log, or a platform's answer.
    const why = report.meta.problems ? describe(report.why) : report.why.replace(BEFORE_ANY_QUOTE, describe);
    const summary = describe(report.summary).replace(
      / in the inputs\.$/,
      "workflow" in given ? "$&" : " in the flags.",
    );
    return { ...report, summary, why, fix: advise(report.fix) };
  };
  return {
    ...envelope,
    result: {
      ...result,
      apps: result.apps.map((app) => ({ ...app, error: app.error && reword(app.error) })),
      findings: result.findings?.map((finding) => ({ ...finding, fix: finding.fix && advise(finding.fix) })),
    },
    error: error && reword(error),
    nextSteps: nextSteps.map(advise),
  };
}

/** A branch, an app or a folder can have the name of an input. */
function usersWordsIn({ result }: Envelope, { command, ...given }: RawInputs): Set<string | undefined> {
  const typed = Object.values(given).flatMap((value) => value.split(/[\s=:,"'{}[\]]+/));
  return new Set([...typed, result.project?.name, result.target?.branch, ...result.apps.map(({ name }) => name)]);
}

function respell(text: string, isInput: (name: string) => boolean): string {
  return text.replace(/.+/g, (line) =>
    line
      .replace(COMMAND, (_, set, command) => `${set ? "Run " : ""}\`branchline ${command}\``)
      .replace(MENTION, (mention, name: string, value: string | undefined) => {
        const hasFlag =
          Object.hasOwn(INPUTS, name) && name !== "command" && (name === "apps" || !ABOUT_AN_ENTRY.test(line));
        if (!hasFlag || !isInput(name)) return mention;
        const flag = name === "env-file" ? "--dotenv" : `--${name}`;
        return value === undefined || value === "true" ? `\`${flag}\`` : `\`${flag} ${value}\``;
      }),
  );
}
