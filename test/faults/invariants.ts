// What must hold after a run. Each function lists what does not.

import { isDeepStrictEqual } from "node:util";
import type { StepResult } from "../support/runner.js";
import { dataIsSound } from "./data.js";
import type { Step } from "./life.js";
import type { Observation } from "./observe.js";

export interface Evidence {
  step: Step;
  before: Observation;
  run: StepResult;
  post?: StepResult;
  after: Observation;
}

const GOOD_ROWS = ["ready", "unchanged", "in-production"];

/** For any run, however it ended. */
export function checkSafe(evidence: Evidence): string[] {
  return [...checkTrue(evidence), ...nothingLeftHanging(evidence), ...nothingLiveUnchecked(evidence)];
}

/** Even for one whose post step was stopped too. */
export function checkTrue(evidence: Evidence): string[] {
  const checks = [
    noDuplicates,
    productionIsSound,
    dataIsSound,
    noFalseGreen,
    operationIsTrue,
    commandIsTrue,
    migrationIsTold,
  ];
  return checks.flatMap((check) => [...check(evidence)]);
}

/** For a run that met no fault. */
export function checkDone(evidence: Evidence): string[] {
  return [...checkSafe(evidence), ...isDone(evidence)];
}

function* noDuplicates({ step, before, after }: Evidence) {
  for (const [what, count] of Object.entries(after.made)) {
    const made = count - before.made[what];
    if (made > (step.mostMade?.[what] ?? 1)) yield `it made ${made} ${what}`;
  }
  if (after.previews.length > 1) yield `there are ${after.previews.length} previews`;
  if (after.comments > 1) yield `there are ${after.comments} comments`;
}

function* productionIsSound({ step: { release, data, operation, fallback }, before, run, after }: Evidence) {
  const [old, now] = [before.production.version, after.production.version];
  const isAimedAt = release?.role === "production" || operation !== undefined;
  // On Railway a copy lives in production's environment.
  const isBeside = data === "restores" || data === "discards" || data === "backs-up";
  if (!isAimedAt && !isBeside && after.productionWrites > before.productionWrites) yield "it wrote to production";
  if (after.losses.length > 0) yield `production has lost ${after.losses.join(", ")}`;
  const wanted = operation ? operation.serves : isAimedAt ? release?.version : old;
  // A killed run reports nothing. What it may leave live is for its post step to report.
  const claim = run.signal ? undefined : run.envelope.production;
  if (claim === "unknown" && (isAimedAt || (isBeside && now === old))) return;
  const byClaim = { changed: wanted, restored: fallback?.version ?? old };
  const allowed = claim ? [claim in byClaim ? byClaim[claim] : old] : [old, wanted];
  if (!allowed.includes(now)) yield `production serves ${now}, was ${old}, and is reported as ${claim}`;
  if (claim && claim !== "unchanged" && !isAimedAt) yield `production is reported as ${claim}`;
}

function* noFalseGreen({ step, before, run, after }: Evidence) {
  const { release, removesPreview, fallback } = step;
  const isGreen = run.exitCode === 0;
  if (!run.signal && isGreen !== run.envelope.ok) yield `the exit code ${run.exitCode} belies the envelope`;
  if (run.outputs["error-code"] === "INTERNAL_ERROR") yield "it ended in INTERNAL_ERROR";

  if (removesPreview && after.previewParts.length > 0) {
    const left = after.previewParts.join(", ");
    if (isGreen && !admitsPreviewStays(run)) yield `it is green, but the preview left ${left}`;
    if (after.rows.some(({ state }) => state === "removed")) yield `the comment says removed, but there is ${left}`;
  }
  if (!release) return;

  const { url, version, variable } = after[release.role];
  const isLive = version === release.version && variable === (release.variable ?? variable);
  if (isGreen && run.outputs.url !== url) yield `its url is ${run.outputs.url}, not ${url}`;
  if (isLive && (!fallback || admitsNoVerdict(run))) return;
  const truth = fallback ? "the release is unhealthy" : `${release.role} serves ${version} with ${variable}`;
  const isOurs = ({ role, commit }: { role: string; commit?: string }) =>
    role === release.role && commit === release.commit;
  if (isGreen) yield `it is green, but ${truth}`;
  if (after.rows.some((row) => (isOurs(row) && GOOD_ROWS.includes(row.state)) || row.state === "rolled-back")) {
    yield `the comment is green, but ${truth}`;
  }
  if (after.records.slice(before.records.length).some(({ state }) => state === "success")) {
    yield `its GitHub Deployment is green, but ${truth}`;
  }
}

/** A release stays when the platform will not give its traffic figures, and the run warns of that. */
export function admitsNoVerdict(run: StepResult): boolean {
  return run.exitCode === 0 && run.envelope.warnings.some((text) => text.includes("figures could not be read"));
}

function* operationIsTrue({ step: { operation }, before, run, after }: Evidence) {
  if (!operation || run.exitCode !== 0) return;
  const { serves, stores = after.stored, isStarted } = operation;
  if (after.production.version !== serves) yield `it is green, but production serves ${after.production.version}`;
  if (after.stored !== stores) yield `it is green, but production stores ${after.stored}`;
  if (isStarted && after.starts === before.starts) yield "it is green, but nothing was started";
}

function* commandIsTrue({ step: { command }, run, after }: Evidence) {
  if (!command) return;
  const isServed = after.preview.version === command.version;
  if (after.status === "success" && !isServed)
    yield `the status is green, but the preview serves ${after.preview.version}`;
  const claimsDone = run.exitCode === 0 || after.answer === "done" || after.reactions.includes("rocket");
  if (claimsDone && isServed !== command.isServed) yield `it is done, but the preview serves ${after.preview.version}`;
}

function* migrationIsTold({ step, before, run, after }: Evidence) {
  if (run.signal) return;
  const { ok, result } = run.envelope;
  if (ok && !isDeepStrictEqual(result.rehearsal, step.rehearsal))
    yield `its rehearsal is ${JSON.stringify(result.rehearsal)}`;
  const hasMigrated = step.release?.role === "production" && after.migrations > before.migrations;
  if (!ok && hasMigrated && !run.summary.includes("stays applied")) yield "it has migrated, and does not say so";
}

/** A killed run may leave its release live without a verdict only if its post step raises an alert. */
function* nothingLiveUnchecked({ step: { release, operation }, before, run, post, after }: Evidence) {
  const hasAlerted = post?.exitCode === 1 && /^::error .*without having passed its checks/m.test(post.log);
  if (post?.exitCode && !(run.signal && hasAlerted)) yield "the post step failed";
  if (!run.signal || hasAlerted) return;
  const { role, version } = release ?? { role: "production", version: operation?.serves };
  const hasGoneLive = version && after[role].version === version && before[role].version !== version;
  const hasPassed = after.records.slice(before.records.length).some(({ state }) => state === "success");
  if (hasGoneLive && !hasPassed) yield "its release is live unchecked, and nobody was told";
}

/** A promote stays green when only the removal fails, and nothing is removed while GitHub cannot say who uses it. */
function admitsPreviewStays({ envelope: { outcome, warnings, result } }: StepResult): boolean {
  const said = [...warnings, ...(result.notes ?? []), result.reason].join("\n");
  return ["promoted", "skipped"].includes(outcome) && /REMOVE_FAILED|The preview is kept/.test(said);
}

function* nothingLeftHanging({ after }: Evidence) {
  if (after.rows.some(({ state }) => state === "deploying")) yield "the comment still says deploying";
  if (after.records.some(({ state }) => state === "in_progress")) yield "a GitHub Deployment is still in progress";
  if (after.status === "pending") yield "the status is still pending";
  if (after.reactions.includes("eyes") && (after.reactions.length === 1 || !after.answer))
    yield "the command was taken, and never answered";
}

function* isDone({ step, before, run, after }: Evidence) {
  const { release, removesPreview, row, fallback } = step;
  const { outcome } = run.outputs;
  if (fallback && after.production.version !== fallback.version)
    yield `production serves ${after.production.version}, not the healthy ${fallback.version}`;
  if (![step.outcome, "unchanged"].includes(outcome)) yield `its outcome is ${outcome} ${run.outputs["error-code"]}`;
  if (removesPreview && after.previewParts.length > 0) yield `the preview left ${after.previewParts.join(", ")}`;

  if (step.command && after.answer !== "done") yield `the command's answer is ${after.answer}`;
  if (step.command && (after.status === "success") !== step.command.isServed) yield `the status is ${after.status}`;
  if (step.command && after.rows.some(({ isPaused }) => isPaused) !== (!step.command.isServed && !removesPreview))
    yield "the comment is wrong about whether the preview is paused";

  const role = step.operation ? "production" : (release?.role ?? "preview");
  const shown = after.rows.filter((each) => each.role === role).map(({ state }) => state);
  const fits = (state: string) => state === row || (state === "unchanged" && GOOD_ROWS.includes(row ?? ""));
  if (row && !(shown.length === 1 && shown.every(fits))) yield `the comment shows [${shown}], not ${row}`;

  const active = (of: string) => after.records.filter((record) => record.role === of && record.state === "success");
  const commits = active(role).map(({ commit }) => commit);
  const { commit } = fallback ?? release ?? step.operation ?? {};
  if (commit && commits.join() !== commit) yield `GitHub shows [${commits}] as live, not ${commit}`;
  if (removesPreview && active("preview").length > 0) yield "GitHub still shows the preview as live";
  // An operation that finds its work done takes no lock, and so leaves a lost one to the next run that does.
  const tookNoLock = (step.operation || step.command) && after.records.length === before.records.length;
  if (!tookNoLock && after.records.some(({ state }) => state === "pending"))
    yield "a GitHub Deployment is still pending";
}
