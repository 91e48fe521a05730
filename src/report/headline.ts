import type { Role } from "../platforms/target.js";
import { isSameCommit, plural, shortCommit } from "../system/text.js";
import { COMMANDS } from "./commands.js";
import { describeProduction } from "./migration.js";
import { type Row, type RowState, STATES } from "./row.js";
import { addressLink, blocks, code, dotted, text } from "./safe-text.js";
import type { Envelope, ErrorReport, ProductionState } from "./schema.js";
import {
  endedBadly,
  endedWell,
  environmentOf,
  inEnvironment,
  liveAddress,
  pendingSentence,
  type Status,
  worstOf,
} from "./status.js";

/** In order of urgency: the first state that any row is in makes the headline. */
const HEADLINES: Record<RowState, Record<Role, string>> = {
  failed: { preview: "Preview failed", production: "Production release failed" },
  deploying: { preview: "Deploying a preview", production: "Releasing to production" },
  cancelled: { preview: "Preview cancelled", production: "Production release cancelled" },
  "rolled-back": { preview: "Preview rolled back", production: "Production rolled back" },
  "in-production": { preview: "In production", production: "In production" },
  ready: { preview: "Preview ready", production: "In production" },
  unchanged: { preview: "Preview up to date", production: "Production up to date" },
  skipped: { preview: "Preview skipped", production: "Production release skipped" },
  removed: { preview: "Preview removed", production: "Removed" },
};
const PARTLY_REMOVED = "Preview partly removed";
const MIGRATION_FAILED = "Migration failed";
const PAUSED = "Preview paused";
const BEHIND = "Preview behind its branch";

/** Markdown. Once a pull request has reached an environment, that is the news, and each environment has a headline. */
export function commentHeadline(all: readonly Row[]): string {
  const released = all.filter((row) => row.role === "production");
  if (released.length === 0) return headlineOf(all, "preview");
  const environmentOfRow = ({ environment = "production" }: Row): string => environment;
  const environments = [...new Set(released.map(environmentOfRow))].sort();
  const rowsIn = (environment: string): Row[] => released.filter((row) => environmentOfRow(row) === environment);
  return blocks(...environments.map((environment) => headlineOf(rowsIn(environment), "production")));
}

function headlineOf(rows: readonly Row[], role: Role): string {
  const states = (Object.keys(HEADLINES) as RowState[]).filter((state) => rows.some((row) => row.state === state));
  const [state] = states;
  const [first] = rows;
  if (!state || !first) return "**No preview**";

  const say = (words: string): string => text(inEnvironment(words, first.environment));
  const isBehind = endedWell(state) && rows.some((row) => row.head);
  const hasOneCommit =
    !["removed", "rolled-back"].includes(state) && rows.every((row) => isSameCommit(row.commit, first.commit));
  const commit =
    hasOneCommit && first.commit
      ? ` ${state === "in-production" || isBehind ? "at" : "for"} ${code(shortCommit(first.commit))}`
      : "";
  const count = (each: RowState): string =>
    `${rows.filter((row) => row.state === each).length} ${say(STATES[each].words.toLowerCase())}`;
  const isPartlyRemoved = state === "removed" && rows.some((row) => row.pending);
  const usual = isBehind ? BEHIND : isPartlyRemoved ? PARTLY_REMOVED : HEADLINES[state][role];
  const caveat = rows.some((row) => row.rehearsal?.error)
    ? MIGRATION_FAILED
    : rows.some((row) => row.isPaused) && PAUSED;
  const words = (endedWell(state) && caveat) || usual;
  const headline = dotted(
    `**${say(words)}**${commit}`,
    rows.length === 1 && endedWell(state) && addressLink(liveAddress(first)),
    states.length > 1 && states.map(count).join(", "),
  );
  return blocks(
    headline,
    role === "production" && endedBadly(state) && text(describeProduction(productionOf(rows), rows, first.environment)),
  );
}

export function runHeadline(envelope: Envelope): Status {
  const { icon, words } = describeOutcome(envelope);
  return { icon, words: inEnvironment(words, environmentOf(envelope.result)) };
}

function describeOutcome({ command, outcome, error, result }: Envelope): Status {
  const { target, deploys, headline } = COMMANDS[command];
  const { subject, done = "Done", doneWithoutCopies = done, planned = "Dry run: nothing was changed" } = headline;
  const role = result.target?.role ?? "preview";
  const of = (state: RowState, words: string): Status => ({ icon: STATES[state].icon, words });
  if (error?.code === "MIGRATION_FAILED") return of("failed", MIGRATION_FAILED);
  if (deploys && target === "preview" && result.behind) return { icon: "⚠️", words: BEHIND };
  switch (outcome) {
    case "failed":
      return error?.code === "CANCELED" ? of("cancelled", `${subject} cancelled`) : of("failed", `${subject} failed`);
    case "skipped":
      return of("skipped", `${subject} skipped`);
    case "planned":
      return { icon: "📋", words: planned };
    case "ok":
      return of("ready", result.copies ? done : doneWithoutCopies);
    case "unchanged":
      return of("unchanged", deploys ? HEADLINES.unchanged[role] : "Nothing to change");
    case "removed":
      if (target === "all") return of("removed", done);
      return of("removed", result.pending ? PARTLY_REMOVED : HEADLINES.removed.preview);
    case "deployed":
      return of("ready", HEADLINES.ready[role]);
    case "promoted":
      return of("in-production", HEADLINES["in-production"].production);
    case "rolled-back":
      return of("rolled-back", HEADLINES["rolled-back"].production);
  }
}

/** What a reader needs right after a run's headline: why nothing was done, production's state, and what is left. */
export function runLead({ ok, command, production, result }: Envelope): string[] {
  const { writes, replacesProduction } = COMMANDS[command];
  const aimedAtProduction = replacesProduction || (writes && result.target?.role === "production");
  const isInDoubt = production === "unknown" || (!ok && (aimedAtProduction || production !== "unchanged"));
  const problems = result.findings?.filter((finding) => finding.level === "problem").length;
  return [
    result.reason ?? "",
    isInDoubt ? describeProduction(production, result.apps, environmentOf(result)) : "",
    result.live?.length === 0 && !result.reason ? "Nothing is live." : "",
    pendingSentence(result.pending),
    problems && ok ? `Found ${plural(problems, "problem")}.` : "",
  ].filter(Boolean);
}

/** Where the run took place, as prose with `backticks`. */
export function runPlace({ result: { platform, project, target } }: Envelope): string {
  return dotted(
    platform,
    project && `${project.source === "created" ? "new " : ""}project \`${project.name}\``,
    target &&
      (target.name === target.role
        ? target.role
        : `${target.role === "preview" ? "preview" : "environment"} \`${target.name}\``),
    target?.branch && target.role === "preview" && target.branch !== target.name && `branch \`${target.branch}\``,
  );
}

/** The run's error, unless it only repeats an app's. */
export function runError({ error, result }: Envelope): ErrorReport | undefined {
  const isRepeat = result.apps.some(
    (app) => app.error?.code === error?.code && app.error?.why === error?.why && app.error?.fix === error?.fix,
  );
  return error && !isRepeat ? error : undefined;
}

function productionOf(rows: readonly Row[]): ProductionState {
  const states = rows.map((row) => {
    if (row.production) return row.production;
    if (endedBadly(row.state) || row.state === "deploying") return "unknown";
    return row.state === "skipped" || row.state === "unchanged" ? "unchanged" : "changed";
  });
  return worstOf(states) ?? "unknown";
}
