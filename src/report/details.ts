// The details below the table of apps, in the comment and the job summary alike, and how they are shortened to fit.

import { listSome, plural } from "../system/text.js";
import { describeRehearsal, withFewerChanges } from "./rehearsal.js";
import type { Row } from "./row.js";
import { blocks, bullets, CUT, clip, code, codeBlock, folded, link, paragraphs, text } from "./safe-text.js";
import type { AppReport, ErrorReport, RehearsalReport } from "./schema.js";
import { describeLogsCommand, logTitle, pendingSentence, remarksOn, variableChanges } from "./status.js";

/** What is said of one app. Its `label` is Markdown. */
type Detail = Partial<Row> & { label: string };

const MOST_NAMES = 40;

export function renderDetails(apps: readonly Detail[]): string {
  const warnings = remarks(apps, (app) => app.warnings ?? []);
  return blocks(
    ...failures(apps),
    ...rehearsals(apps),
    apps.some((app) => app.log?.tail === CUT) && "Logs were left out to fit GitHub's size limit. The run has them.",
    // Indented as a list, the remarks would seem to be the contents of the folded log above.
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
  const logOf = ({ log }: Detail): Detail["log"] => (isShown(log) ? log : undefined);
  const failed = apps.filter((app) => app.error || logOf(app));
  const groups = groupBy(failed, (app) => [JSON.stringify([app.error && renderError(app.error), logOf(app)])]);
  return [...groups.values()].map((group) => {
    const [{ error }, log] = [group[0], logOf(group[0])];
    const who = names(group.map((app) => app.label));
    return blocks(error ? renderError(error, who) : `**${who}**`, log && folded(logTitle(log), codeBlock(log.tail)));
  });
}

/** Apps that share a database share its rehearsal. A preview that is gone has no more use for it. */
function rehearsals(apps: readonly Detail[]): string[] {
  const groups = groupBy(apps, ({ rehearsal, state }) =>
    rehearsal && state !== "removed" ? [JSON.stringify(rehearsal)] : [],
  );
  return [...groups.values()].flatMap((group) => {
    const [{ rehearsal }] = group;
    if (!rehearsal) return [];
    const { icon, title, verdict, items, remarks, more } = describeRehearsal(rehearsal);
    const who = group.length === apps.length ? "" : ` for ${names(group.map((app) => app.label))}`;
    const { error, log } = rehearsal;
    return blocks(
      `${icon} **${title}${who}.** ${text(verdict)}`.trim(),
      error && renderError(error),
      bullets(items.map(text)),
      paragraphs(remarks.map(text)),
      folded(more.title, bullets(more.items.map(text))),
      isShown(log) && folded(logTitle(log), codeBlock(log.tail)),
    );
  });
}

function isShown(log: Detail["log"]): log is NonNullable<Detail["log"]> {
  return Boolean(log?.tail.trim()) && log?.tail !== CUT;
}

/** Returns each remark once, with the apps that it is about unless it is about all. */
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

/** How much of an app's detail is kept. */
export interface DetailLevel {
  logLines: number;
  variables: boolean;
  /** The most characters in each explanation, reason, note and warning. */
  prose: number;
  /** The most notes, and likewise the most warnings and the most changes of each kind. */
  remarks: number;
  logsUrl: boolean;
}

/** The levels run from everything to the bare table. Logs are the first thing to be cut. */
export const DETAIL_LEVELS: readonly DetailLevel[] = [
  { logLines: 40, variables: true, prose: 4000, remarks: 100, logsUrl: true },
  { logLines: 10, variables: true, prose: 4000, remarks: 100, logsUrl: true },
  { logLines: 0, variables: true, prose: 4000, remarks: 100, logsUrl: true },
  { logLines: 0, variables: false, prose: 400, remarks: 10, logsUrl: true },
  { logLines: 0, variables: false, prose: 160, remarks: 3, logsUrl: false },
  { logLines: 0, variables: false, prose: 0, remarks: 0, logsUrl: false },
];

const LONGEST_NAME = 100;
const LONGEST_CHANGE = 300;
const LONGEST_LOG_LINE = 400;
const LONGEST_ADDRESS = 2000;

/** Shortening again to the same level changes nothing, so a comment that is read back renders as it was. */
export function shortenApp<App extends Omit<AppReport, "outcome">>(app: App, level: DetailLevel): App {
  const { reason, rehearsal, migration } = app;
  return {
    ...app,
    ...shortenFailure(app, level),
    name: clip(app.name, LONGEST_NAME),
    reason: reason && prose(reason, level),
    url: address(app.url),
    logsUrl: level.logsUrl ? address(app.logsUrl) : undefined,
    variables: level.variables ? app.variables : undefined,
    settings: level.variables ? app.settings : undefined,
    traffic: level.prose > 0 ? app.traffic : undefined,
    logsCommand: level.logsUrl ? app.logsCommand : undefined,
    rehearsal: rehearsal && shortenRehearsal(rehearsal, level),
    migration: migration && { ...migration, why: migration.why && prose(migration.why, level) },
  };
}

/** The verdict stays at every level, since a rollback goes by it. */
function shortenRehearsal(whole: RehearsalReport, level: DetailLevel): RehearsalReport {
  const rehearsal = withFewerChanges(whole, level.remarks);
  const clipAll = (all: readonly string[]): string[] => all.map((each) => clip(each, LONGEST_CHANGE));
  return {
    ...rehearsal,
    ...shortenFailure(rehearsal, level),
    reason: prose(rehearsal.reason, level),
    risks: clipAll(rehearsal.risks),
    additions: clipAll(rehearsal.additions),
  };
}

function shortenFailure(
  { error, log }: Pick<AppReport, "error" | "log">,
  level: DetailLevel,
): Pick<AppReport, "error" | "log"> {
  return {
    log: log && { kind: log.kind, tail: lastLines(log.tail, level.logLines) },
    error: error && {
      ...error,
      summary: prose(error.summary, level),
      why: prose(error.why, level),
      fix: prose(error.fix, level),
      docsUrl: address(error.docsUrl),
    },
  };
}

function prose(text: string, level: DetailLevel): string {
  return level.prose > 0 ? clip(text, level.prose) : "";
}

export function shortenRow(row: Row, level: DetailLevel): Row {
  const remarks = (all: string[]): string[] => all.slice(0, level.remarks).map((remark) => clip(remark, level.prose));
  return {
    ...shortenApp(row, level),
    runUrl: address(row.runUrl),
    notes: remarks(row.notes),
    warnings: remarks(row.warnings),
    // One pending part is enough to keep the row from reading as removed.
    pending: row.pending?.slice(0, level.remarks || 1).map((part) => clip(part, LONGEST_NAME)),
  };
}

function address(url: string | undefined): string | undefined {
  return url !== undefined && url.length <= LONGEST_ADDRESS ? url : undefined;
}

function lastLines(tail: string, count: number): string {
  if (count === 0) return tail.trim() && CUT;
  const lines = tail.trimEnd().split("\n").slice(-count);
  return lines.map((line) => clip(line, LONGEST_LOG_LINE)).join("\n");
}
