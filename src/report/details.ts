// The details below the table of apps, in the comment and the job summary alike, and how they are shortened to fit.

import { listSome, plural } from "../system/text.js";
import { address, type DetailLevel, prose, shortenFailure } from "./detail-level.js";
import { sectionsOf, shortenParts } from "./parts.js";
import type { Row } from "./row.js";
import { blocks, bullets, CUT, clip, code, codeBlock, folded, link, paragraphs, quote, text } from "./safe-text.js";
import type { AppReport, ErrorReport } from "./schema.js";
import type { Fold, Item, Section } from "./section.js";
import { describeLogsCommand, logTitle, pendingSentence, remarksOn, variableChanges } from "./status.js";

/** What is said of one app. Its `label` is Markdown. */
type Detail = Partial<Row> & { label: string };

const MOST_NAMES = 40;

export function renderDetails(apps: readonly Detail[]): string {
  const warnings = remarks(apps, (app) => app.warnings ?? []);
  return blocks(
    ...failures(apps),
    ...parts(apps),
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

/** A preview that is gone has no more use for its parts. */
function parts(all: readonly Detail[]): string[] {
  return sectionsOf(all.filter(({ state }) => state !== "removed")).map(({ section, apps }) =>
    renderSection(section, apps.length === all.length ? "" : ` for ${names(apps.map((app) => app.label))}`),
  );
}

/** `who` is Markdown. */
function renderSection(section: Section, who: string): string {
  const { heading, error, items = [], remarks = [], folds = [], log, markdown } = section;
  const headingLink = heading?.link && link(text(heading.link.label), heading.link.url);
  return blocks(
    heading &&
      [heading.icon, `**${heading.title}${who}.**`, text(heading.verdict), headingLink].filter(Boolean).join(" "),
    error && renderError(error),
    bullets(items.map(renderItem)),
    paragraphs(remarks.map(text)),
    ...folds.map(renderFold),
    isShown(log) && folded(logTitle(log), codeBlock(log.tail)),
    markdown && quote(markdown),
  );
}

function renderItem(item: Item): string {
  const label = item.link && code(item.link.label);
  return [label && (link(label, item.link?.url) ?? label), text(item.text)].filter(Boolean).join(" ");
}

function renderFold({ title, items = [], diff = [] }: Fold): string {
  return folded(title, blocks(bullets(items.map(renderItem)), diff.length > 0 && codeBlock(diff.join("\n"), "diff")));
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

const LONGEST_NAME = 100;

/** Shortening again to the same level changes nothing, so a comment that is read back renders as it was. */
export function shortenApp<App extends Omit<AppReport, "outcome">>(app: App, level: DetailLevel): App {
  const { reason, migration } = app;
  return {
    ...app,
    ...shortenFailure(app, level),
    ...shortenParts(app, level),
    name: clip(app.name, LONGEST_NAME),
    reason: reason && prose(reason, level),
    url: address(app.url),
    logsUrl: level.logsUrl ? address(app.logsUrl) : undefined,
    variables: level.variables ? app.variables : undefined,
    settings: level.variables ? app.settings : undefined,
    traffic: level.prose > 0 ? app.traffic : undefined,
    logsCommand: level.logsUrl ? app.logsCommand : undefined,
    migration: migration && { ...migration, why: migration.why && prose(migration.why, level) },
  };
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
