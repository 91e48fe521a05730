// Shows a run's result as plain text, for the CLI and the action's log.

import { styleText } from "node:util";
import type { Finding } from "../platforms/platform.js";
import { printable } from "../system/log.js";
import { listSome, shortCommit } from "../system/text.js";
import { formatDuration } from "../system/time.js";
import { runError, runHeadline, runLead, runPlace } from "./headline.js";
import { sectionsOf } from "./parts.js";
import { oneLine, webAddress } from "./safe-text.js";
import type { AppReport, Envelope, ErrorReport, LiveApp, Outcome } from "./schema.js";
import type { Item, Section } from "./section.js";
import { logTitle, remarksOn, type ShownApp, showApps, variableChanges } from "./status.js";
import { describeIdle, tablesOf } from "./tables.js";

type Style = "bold" | "dim" | "red" | "green" | "yellow" | "cyan";
type Paint = (style: Style, text: string) => string;
type Hang = (lead: string, text: string) => string[];
type Cell = [text: string | undefined, style?: Style];

const NARROWEST = 20;
const TONE_STYLES = { good: "green", notable: "yellow", bad: "red" } as const;
const FINDING_STYLES: Record<Finding["level"], Style> = { ok: "green", warning: "yellow", problem: "red" };

/** Prose is wrapped to `width`, where there is one. Addresses, tables and logs are left whole. */
export function renderTerminal(envelope: Envelope, { color, width }: { color: boolean; width?: number }): string {
  // Left to itself, styleText would judge by stdout, which may not be where this goes.
  const paint: Paint = (style, text) => (color && text ? styleText(style, text, { validateStream: false }) : text);
  const hang: Hang = (lead, text) => hanging(lead, text, width);
  const { result, outcome } = envelope;
  const apps = showApps(result);
  const error = runError(envelope);
  const list = (title: string, items: readonly string[] = [], style: Style = "bold"): string[] =>
    items.length === 0 ? [] : [paint(style, title), ...items.flatMap((item) => hang("  - ", item))];

  const paragraphs = [
    (result.alerts ?? []).flatMap((alert) => hang("DANGER: ", alert)).map((line) => paint("bold", paint("red", line))),
    [
      paint("bold", paint(styleOf(outcome), oneLine(runHeadline(envelope).words))),
      ...hang("", oneLine(runPlace(envelope).replaceAll("`", ""))).map((line) => paint("dim", line)),
      ...runLead(envelope).flatMap((sentence) => hang("", sentence)),
    ].filter(Boolean),
    columns(apps.map(appCells), paint),
    columns(result.live?.map(liveCells) ?? [], paint),
    ...tablesOf(result).map(({ headings, rows }) =>
      columns(
        [headings.map((heading): Cell => [heading, "bold"]), ...rows.map((cells) => cells.map((cell): Cell => [cell]))],
        paint,
      ),
    ),
    ...sectionsOf(apps).map((each) =>
      sectionLines(each.section, each.apps.length < apps.length ? each.apps : [], paint, hang),
    ),
    result.reportPath ? [`Report: ${oneLine(result.reportPath)}`] : [],
    findings(result.findings ?? [], paint, hang),
    list(
      "Not running",
      result.idle?.map((idle) => describeIdle(idle).join(" ")),
    ),
    list("Plan", result.plan),
    list("Variables", apps.flatMap(variableLines)),
    list("Removed", result.removed),
    list(
      "Kept",
      result.kept?.map((kept) => `${kept.name}: ${kept.reason}`),
    ),
    list("Notes", [...apps.flatMap(reasonLines), ...(result.notes ?? [])]),
    list("Warnings", envelope.warnings, "yellow"),
    ...apps.flatMap((app) => [logLines(app, paint), app.error ? errorLines(app.error, paint, hang, app.name) : []]),
    error ? errorLines(error, paint, hang) : [],
    list("Next steps", envelope.nextSteps),
  ];
  return paragraphs
    .filter((lines) => lines.length > 0)
    .map((lines) => lines.join("\n"))
    .join("\n\n");
}

function styleOf(outcome: Outcome): Style {
  if (outcome === "failed") return "red";
  return ["skipped", "planned", "rolled-back"].includes(outcome) ? "yellow" : "green";
}

function appCells(app: ShownApp): Cell[] {
  return [
    [app.name, "bold"],
    [webAddress(app.address), "cyan"],
    [shortCommit(app.commit ?? ""), "dim"],
    [app.status.words.replaceAll("`", ""), styleOf(app.outcome)],
  ];
}

function liveCells(live: LiveApp): Cell[] {
  return [
    [live.role === "production" ? live.target : (live.branch ?? live.target), "bold"],
    [live.app],
    [webAddress(live.url), "cyan"],
    [shortCommit(live.commit ?? ""), "dim"],
    [live.ageSeconds === undefined ? undefined : `${formatDuration(live.ageSeconds * 1000)} ago`],
    [live.failed && "failed its checks", "red"],
  ];
}

function findings(all: readonly Finding[], paint: Paint, hang: Hang): string[] {
  const width = Math.max(0, ...all.map((finding) => oneLine(finding.subject).length));
  return all.flatMap(({ level, subject, text, fix }) => {
    const lead = `  ${level.padEnd("problem".length)}  ${oneLine(subject).padEnd(width)}  `;
    const [first = "", ...rest] = hang(lead, fix ? `${text}\nFix: ${fix}` : text);
    return [first.replace(level, paint(FINDING_STYLES[level], level)), ...rest];
  });
}

/** Its error is the run's too, and is shown as that. `about` is empty if the section is about all apps. */
function sectionLines(section: Section, about: readonly AppReport[], paint: Paint, hang: Hang): string[] {
  const { heading, items = [], remarks = [], folds = [], log } = section;
  if (!heading) return [];
  const who = about.length > 0 ? ` for ${oneLine(listSome(about.map(({ name }) => name)))}` : "";
  const itemLines = ({ link, text }: Item): string[] =>
    hang("  - ", link ? `${webAddress(link.url) ?? link.label} ${text}` : text);
  return [
    paint("bold", paint(TONE_STYLES[heading.tone], heading.title + who)),
    ...(heading.verdict ? hang("  ", heading.verdict) : []),
    ...items.flatMap(itemLines),
    ...folds.flatMap(({ items = [], diff = [] }) => [
      ...items.flatMap(itemLines),
      ...diff.map(
        (line) => `    ${paint(line.startsWith("+") ? "green" : line.startsWith("-") ? "red" : "dim", oneLine(line))}`,
      ),
    ]),
    ...remarks.flatMap((remark) => hang("  ", remark)),
    ...logLines({ name: "rehearsal", log }, paint),
  ];
}

function variableLines(app: AppReport): string[] {
  return variableChanges(app.variables).map(({ kind, names }) => `${app.name} ${kind}: ${names.join(", ")}`);
}

function reasonLines(app: AppReport): string[] {
  return [app.reason, ...remarksOn(app)].filter(Boolean).map((remark) => `${app.name}: ${remark}`);
}

function logLines({ name, log, logsUrl, error }: Omit<AppReport, "outcome">, paint: Paint): string[] {
  const address = error && webAddress(logsUrl);
  const lines = log?.tail.trim() ? printable(log.tail).trimEnd().split("\n") : [];
  return [
    ...(log && lines.length > 0 ? [paint("bold", `${logTitle(log)} (${oneLine(name)})`)] : []),
    ...lines.map((line) => `  ${paint("dim", "│")} ${line}`.trimEnd()),
    ...(address ? [`Full log of ${oneLine(name)}: ${address}`] : []),
  ];
}

function errorLines(error: ErrorReport, paint: Paint, hang: Hang, app?: string): string[] {
  const docs = webAddress(error.docsUrl);
  const who = app && !error.summary.startsWith(`${app} `) ? ` (${oneLine(app)})` : "";
  return [
    `${paint("bold", paint("red", error.code))}${who}: ${oneLine(error.summary)}`,
    ...hang("  Why:  ", error.why),
    ...hang("  Fix:  ", error.fix),
    ...(docs ? [`  Docs: ${docs}`] : []),
  ];
}

/** Later lines of `text` start under its first. */
function hanging(lead: string, text: string, width: number | undefined): string[] {
  const room = width ? Math.max(width - lead.length, NARROWEST) : 0;
  const fullLine = new RegExp(`\\S.{0,${room - 1}}(?<=\\S)(?=\\s|$)|\\S+`, "g");
  const lines = printable(text)
    .trim()
    .split("\n")
    .flatMap((line) => (room && line.length > room && line.match(fullLine)?.map(printable)) || line);
  return lines.map((line, index) => `${index === 0 ? lead : " ".repeat(lead.length)}${line}`.trimEnd());
}

/** Each cell is padded by the length of its plain text, since colour codes have length but no width. */
function columns(rows: readonly Cell[][], paint: Paint): string[] {
  const texts = rows.map((cells) => cells.map(([text]) => oneLine(text ?? "")));
  const widths = texts[0]?.map((_, column) => Math.max(...texts.map((row) => row[column]?.length ?? 0))) ?? [];
  return texts.map((row, index) => {
    const cells = row.flatMap((text, column) => {
      const [width, style] = [widths[column], rows[index]?.[column]?.[1]];
      return width ? [`${style ? paint(style, text) : text}${" ".repeat(width - text.length)}`] : [];
    });
    return `  ${cells.join("  ")}`.trimEnd();
  });
}
