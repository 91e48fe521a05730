// Fills in the `note` input, once the apps have their addresses.

import { refuse } from "../errors/error.js";
import { fillInNote } from "../report/note.js";
import type { CommandResult } from "../report/result.js";
import type { ResolvedApp } from "../resolve/apps.js";
import { suggest } from "../system/text.js";
import { declareText, findReferences } from "../variables/references.js";
import type { DeployContext } from "./context.js";
import { runFactOf } from "./variables.js";

/** The name of a step's only app is known only once that is resolved. */
export function checkNotes({ target: { apps } }: DeployContext): void {
  const known = apps.map(({ key, name }) => key ?? name);
  const unknown = [...new Set(apps.flatMap(listNamedApps))].filter((name) => !known.includes(name));
  const problems = unknown.map((name) => ({
    message: `\`note\` refers to the app \`${name}\`, which this step does not deploy.`,
    fix: suggest(name, known),
  }));
  refuse("USAGE_ERROR", "the inputs", problems);
}

/** A note is left out while an app that it links to has no address. */
export function withNotes({ target, reporter }: DeployContext, result: CommandResult): CommandResult {
  if (result.outcome === "planned" || !target.apps.some(({ inputs }) => inputs.note)) return result;
  const appUrl = (key: string): string => {
    const { name } = target.apps.find((app) => (app.key ?? app.name) === key) ?? {};
    return result.apps?.find((app) => app.name === name)?.url ?? "";
  };
  const noteOf = (app: ResolvedApp | undefined): string | undefined => {
    if (!app?.inputs.note) return undefined;
    const lacking = listNamedApps(app).find((key) => !appUrl(key));
    if (lacking && !result.error) reporter.warn(`\`note\` is not shown, because \`${lacking}\` has no address.`);
    const redact = (text: string): string => reporter.secrets.redact(text);
    const spelling = { appUrl, runFact: (name: string) => runFactOf(target, name) };
    return lacking ? undefined : fillInNote(app.inputs.note, spelling, redact);
  };
  const apps = result.apps?.map((app) => ({ ...app, note: noteOf(target.apps.find(({ name }) => name === app.name)) }));
  return { ...result, apps };
}

function listNamedApps({ inputs }: ResolvedApp): string[] {
  return findReferences(declareText("note", inputs.note)).flatMap(({ kind, name }) => (kind === "app" ? name : []));
}
