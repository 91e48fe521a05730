import { listSome, plural } from "../system/text.js";
import { blocks, bullets, code, codeBlock, folded, link, paragraphs, text } from "./markdown.js";
import { CUT } from "./plain.js";
import type { AppReport, ErrorReport } from "./schema.js";
import { describeLogsCommand, logTitle, pendingSentence, remarksOn, variableChanges } from "./status.js";

/** What is said of an app below the table, in the comment and in the job summary alike. */
export interface Detail
  extends Pick<AppReport, "reason" | "error" | "log" | "variables" | "settings" | "traffic" | "logsCommand"> {
  /** Markdown. */
  label: string;
  notes?: readonly string[];
  warnings?: readonly string[];
  pending?: readonly string[];
}

const MOST_NAMES = 40;

export function renderDetails(apps: readonly Detail[]): string {
  const warnings = remarks(apps, (app) => app.warnings ?? []);
  return blocks(
    ...failures(apps),
    apps.some((app) => app.log?.tail === CUT) && "Logs were left out to fit GitHub's size limit. The run has them.",
    // Indented as a list, they would seem to be the contents of the folded log above.
    paragraphs(
      remarks(apps, (app) => [
        app.reason ?? "",
        app.logsCommand ? describeLogsCommand(app.logsCommand) : "",
        ...remarksOn(app),
        ...(app.notes ?? []),
        pendingSentence(app.pending),
      ]),
    ),
    folded(`⚠️ ${plural(warnings.length, "warning")}`, bullets(warnings)),
    variables(apps),
  );
}

/** `who` is Markdown. */
export function renderError(error: ErrorReport, who?: string): string {
  const name = link(code(error.code), error.docsUrl) ?? code(error.code);
  const [why, fix] = [text(error.why), text(error.fix)];
  const title = `**${who ? `${who}: ` : ""}${name}** ${text(error.summary)}`.trim();
  return [title, why && `**Why:** ${why}`, fix && `**Fix:** ${fix}`].filter(Boolean).join("<br>");
}

/** Apps that failed in the same way share one explanation. */
function failures(apps: readonly Detail[]): string[] {
  const groups = groupBy(apps, ({ error, log }) => {
    const shownLog = log && log.tail !== CUT && log.tail.trim() ? log : undefined;
    return error || shownLog ? [JSON.stringify([error && renderError(error), shownLog])] : [];
  });
  return [...groups.values()].map((group) => {
    const [{ error, log }] = group;
    const who = names(group.map((app) => app.label));
    const tail = log && log.tail !== CUT && log.tail.trim() && folded(logTitle(log), codeBlock(log.tail));
    return blocks(error ? renderError(error, who) : `**${who}**`, tail);
  });
}

/** Each remark once, with the apps that it is about unless it is about all. */
function remarks(apps: readonly Detail[], remarksOf: (app: Detail) => readonly string[]): string[] {
  const groups = groupBy(apps, (app) => remarksOf(app).map(text).filter(Boolean));
  return [...groups].map(([remark, group]) =>
    group.length === apps.length ? remark : `**${names(group.map((app) => app.label))}**: ${remark}`,
  );
}

function variables(apps: readonly Detail[]): string {
  const counts = new Map<string, number>();
  const lines = apps.flatMap((app) =>
    variableChanges(app.variables).map((change) => {
      counts.set(change.kind, (counts.get(change.kind) ?? 0) + change.names.length);
      return `${apps.length > 1 ? `**${app.label}** ` : ""}${change.kind}: ${names(change.names.map(code))}`;
    }),
  );
  const title = [...counts].map(([kind, count]) => `${count} ${kind}`).join(", ");
  return folded(`Variables: ${title}`, bullets(lines));
}

function names(all: readonly string[]): string {
  return listSome(all, MOST_NAMES);
}

function groupBy(apps: readonly Detail[], keysOf: (app: Detail) => string[]): Map<string, [Detail, ...Detail[]]> {
  const groups = new Map<string, [Detail, ...Detail[]]>();
  for (const app of apps) {
    for (const key of new Set(keysOf(app))) {
      const group = groups.get(key);
      if (group) group.push(app);
      else groups.set(key, [app]);
    }
  }
  return groups;
}
