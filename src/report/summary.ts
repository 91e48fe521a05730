// The job summary, which shows a run's result in Markdown.

import type { Finding } from "../platforms/platform.js";
import { shortCommit } from "../system/text.js";
import { formatDuration } from "../system/time.js";
import { DETAIL_LEVELS, type DetailLevel } from "./detail-level.js";
import { renderDetails, renderError, shortenApp } from "./details.js";
import { runError, runHeadline, runLead, runPlace } from "./headline.js";
import { addressLink, blocks, bullets, caution, code, link, oneLine, table, text } from "./safe-text.js";
import type { Envelope, LiveApp } from "./schema.js";
import { type ShownApp, showApps } from "./status.js";
import { describeIdle, tablesOf } from "./tables.js";

/** The runner drops the whole of a summary that is over 1 MiB, and its masking can make ours a little longer. */
const MOST_BYTES = 1_000_000;
const FINDING_ICONS: Record<Finding["level"], string> = { ok: "✅", warning: "⚠️", problem: "❌" };

export function renderSummary(envelope: Envelope): string {
  let summary = "";
  for (const level of DETAIL_LEVELS) {
    summary = render(envelope, level);
    if (Buffer.byteLength(summary) <= MOST_BYTES) break;
  }
  return summary;
}

function render(envelope: Envelope, level: DetailLevel): string {
  const { result, warnings, nextSteps } = envelope;
  const { icon, words } = runHeadline(envelope);
  // A rehearsal's error is shown with the rehearsal.
  const error =
    result.apps.some((app) => app.rehearsal?.error) && envelope.error?.code === "MIGRATION_FAILED"
      ? undefined
      : runError(envelope);
  const place = text(runPlace(envelope));
  const apps = showApps({ ...result, apps: result.apps.map((app) => shortenApp(app, level)) });
  const summary = blocks(
    ...(result.alerts ?? []).map(caution),
    `### ${icon} ${text(words)}`,
    ...runLead(envelope).map(text),
    table(["App", "Status", "Address", "Commit", "Logs"], apps.map(appCells)),
    error && renderError(error),
    // The next steps already have the command for the log.
    renderDetails(apps.map((app) => ({ ...app, label: name(app.name), logsCommand: undefined }))),
    table(["Target", "App", "Address", "Commit", "Age"], result.live?.map(liveCells) ?? []),
    ...tablesOf(result).map(({ headings, rows }) =>
      table(
        headings.map(text),
        rows.map((cells) => cells.map(text)),
      ),
    ),
    table(["Check", "Finding"], result.findings?.map(findingCells) ?? []),
    section(
      "Not running",
      result.idle?.map(describeIdle).map(([name, why]) => `${code(name)} ${text(why)}`),
    ),
    section("Plan", result.plan?.map(text)),
    section("Removed", result.removed?.map(text)),
    section(
      "Kept",
      result.kept?.map((kept) => `${code(kept.name)}: ${text(kept.reason)}`),
    ),
    section("Notes", result.notes?.map(text)),
    section("⚠️ Warnings", warnings.map(text)),
    section("Next steps", nextSteps.map(text)),
    `<sub>Branchline${place && ` · ${place}`}</sub>`,
  );
  return `${summary}\n`;
}

function appCells(app: ShownApp): (string | undefined)[] {
  return [
    name(app.name),
    `${app.status.icon} ${text(app.status.words)}`,
    addressLink(app.address),
    code(shortCommit(app.commit ?? "")),
    app.outcome === "removed" ? undefined : link("Logs", app.logsUrl),
  ];
}

function liveCells(live: LiveApp): (string | undefined)[] {
  return [
    live.role === "production" ? `**${name(live.target)}**` : code(live.branch ?? live.target),
    name(live.app) + (live.failed ? " (failed its checks)" : ""),
    addressLink(live.url),
    code(shortCommit(live.commit ?? "")),
    live.ageSeconds === undefined ? undefined : formatDuration(live.ageSeconds * 1000),
  ];
}

function findingCells(finding: Finding): string[] {
  const fix = finding.fix ? `<br>**Fix:** ${text(finding.fix)}` : "";
  return [`${FINDING_ICONS[finding.level]} ${name(finding.subject)}`, `${text(finding.text)}${fix}`];
}

function section(title: string, items: readonly string[] = []): string {
  const list = bullets(items);
  return list && blocks(`**${title}**`, list);
}

function name(value: string): string {
  return text(oneLine(value)) || "app";
}
