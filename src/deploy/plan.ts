// What to do about one app. Plain data goes in and plain data comes out, so a dry run and a real one agree.

import type { DeploymentRecord } from "../github/deployments/record.js";
import { planSettings, type ServiceSettings, type SettingChange } from "../platforms/service-settings.js";
import { isSameCommit, shortCommit } from "../system/text.js";
import { planVariables, type VariablePlan, type Variables } from "../variables/plan.js";
import type { CurrentState } from "./current-state.js";
import type { KnownRelease } from "./release-history.js";

export interface PlanInput extends Omit<CurrentState, "app" | "inspected" | "url"> {
  /** Of the content, settings and variables to deploy. */
  fingerprint: string;
  declared: Variables;
  /** Of all the variables that a release would begin with, where that can be had. */
  variablesHash?: string;
  declaredSettings?: ServiceSettings;
  prune: boolean;
  force: boolean;
  /** The runs that this one has just waited for. */
  waitedFor: readonly DeploymentRecord[];
  /** The first of `commitsToCompare` that came after `commit`. */
  newerCommit?: string;
  /** The branch's head, if a force-push has taken `commit` off the branch. */
  rewrittenTo?: string;
  /** Why production takes no release without `force`, if it is on hold. */
  hold?: string;
  /** The releases that a rollback has left behind, where `needsPlatformHistory` asks for them. */
  rolledBack?: readonly KnownRelease[];
}

type Decision =
  | { action: "deploy" }
  /** `isOnRecord`: the last record says already that this commit is live. */
  | { action: "keep"; isOnRecord: boolean }
  | { action: "skip"; reason: string; isHeld?: boolean }
  | { action: "refuse"; failedBefore: DeploymentRecord };

export type AppPlan = Decision & { variables: VariablePlan; settings: SettingChange[] };

export function planApp(input: PlanInput): AppPlan {
  return {
    ...decide(input),
    variables: planVariablesOf(input),
    settings: planSettings(input.declaredSettings, input.serviceSettings),
  };
}

function decide(input: PlanInput): Decision {
  const { role, commit, live, records, newerCommit } = input;
  if (newerCommit && !isUpToDate(input)) {
    return { action: "skip", reason: `A newer commit, ${shortCommit(newerCommit)}, has already been deployed.` };
  }
  if (input.rewrittenTo && !isUpToDate(input)) {
    const reason = `A force-push has taken this commit off its branch, whose head is ${shortCommit(input.rewrittenTo)}.`;
    return { action: "skip", reason };
  }
  // Even a merge that changes nothing is held, since its record would end the hold.
  if (input.hold && !input.force) return { action: "skip", reason: input.hold, isHeld: true };
  if (isKept(input)) {
    const [last] = records;
    const isOnRecord = last?.state === "healthy" && last.deploymentId === live?.id && isSameCommit(last.commit, commit);
    return { action: "keep", isOnRecord };
  }
  if (role === "preview" || isForced(input)) return { action: "deploy" };
  if (wasRolledBack(input)) {
    return { action: "skip", reason: "This release was rolled back. Merge a fix, or set `force` to ship it again." };
  }
  const twin = findTwin(input);
  const failedBefore =
    twin?.state === "failed" ? twin : records.find((record) => isThisRelease(record, input) && record.restored);
  return failedBefore ? { action: "refuse", failedBefore } : { action: "deploy" };
}

/** Those that would hold this one back by being newer. Records only point: with nothing live, none does. */
export function commitsToCompare(input: PlanInput): string[] {
  const { role, live, records } = input;
  if (!live || isUpToDate(input)) return [];
  const released = records.filter(
    ({ kind, state }) => kind === "release" && (state === "healthy" || (role === "preview" && state === "failed")),
  );
  return [...new Set([live, ...released].flatMap(({ commit }) => commit ?? []))];
}

/** With no healthy record, only the platform can tell that a release was rolled back. */
export function needsPlatformHistory(input: PlanInput): boolean {
  const { role, live, records, newerCommit } = input;
  if (role === "preview" || !live || records.some(({ state }) => state === "healthy")) return false;
  return !newerCommit && !isKept(input) && !isForced(input);
}

type VariablesInput = Pick<
  PlanInput,
  "declared" | "variables" | "variablesHash" | "untouchedNames" | "managedNames" | "live" | "records" | "prune"
>;

export function planVariablesOf(input: VariablesInput): VariablePlan {
  const { declared, untouchedNames = [], records, prune } = input;
  const managed = input.managedNames ?? records.flatMap((record) => record.variables);
  // A value that cannot be read is still the declared one if the live release got that, and nobody has written it since.
  const known = hasSameVariables(input) ? [...declared].filter(([name]) => untouchedNames.includes(name)) : [];
  const stored = new Map([...input.variables, ...known.filter(([name]) => input.variables.get(name) === null)]);
  return planVariables({ declared, stored, managed, prune });
}

/** Whether the live release began with the variables that a new one would. Nothing when no record tells. */
export function hasSameVariables({
  variablesHash,
  live,
  records,
}: Pick<PlanInput, "variablesHash" | "live" | "records">): boolean | undefined {
  const recorded = records.find(({ state, deploymentId }) => state === "healthy" && deploymentId === live?.id);
  return variablesHash && recorded?.variablesHash ? variablesHash === recorded.variablesHash : undefined;
}

export function isUpToDate(input: PlanInput): boolean {
  return isSameCommit(input.commit, input.live?.commit) && isKept(input);
}

function isKept(input: PlanInput): boolean {
  const { commit, fingerprint, live, redeployReason, variables, records } = input;
  if (!live || redeployReason || live.fingerprint !== fingerprint || isForced(input)) return false;
  if (hasSameVariables(input) === false || lacksSettings(input)) return false;
  const { isEmpty, added, removed, changed } = planVariablesOf(input);
  if (isEmpty) return true;
  // Any other value that cannot be read counts as changed, unless this is another event for the release that wrote it.
  const isOnlyUnreadable = added.length + removed.length === 0 && changed.every((name) => variables.get(name) === null);
  const lastEnded = records.find(({ state }) => state !== "open");
  return isOnlyUnreadable && isSameCommit(commit, live.commit) && (!lastEnded || lastEnded.deploymentId === live.id);
}

/** A setting takes effect with a release, so one that a failed run wrote is stored and yet not live. */
function lacksSettings({ declaredSettings, serviceSettings, records }: PlanInput): boolean {
  const isUnreleased =
    declaredSettings !== undefined && records.some(({ state, settings }) => state !== "healthy" && settings);
  return isUnreleased || planSettings(declaredSettings, serviceSettings).length > 0;
}

/** `force` is spent once another event of the same commit has just deployed it. */
function isForced(input: PlanInput): boolean {
  return input.force && !findTwin(input);
}

function findTwin(input: PlanInput): DeploymentRecord | undefined {
  return input.waitedFor.find((record) => isThisRelease(record, input) && ["healthy", "failed"].includes(record.state));
}

function isThisRelease(record: DeploymentRecord, { commit, fingerprint }: PlanInput): boolean {
  const isSameContent = (record.fingerprint ?? fingerprint) === fingerprint;
  return record.kind === "release" && isSameCommit(record.commit, commit) && isSameContent;
}

/** By content too: in a monorepo, a later commit that leaves the app alone must not bring the same release back. */
function wasRolledBack({ commit, fingerprint, live, records, rolledBack = [] }: PlanInput): boolean {
  if (!live) return false;
  const undone = records.flatMap(
    ({ kind, state, replaces }) => (kind === "rollback" && state === "healthy" && replaces) || [],
  );
  return (
    undone.some((release) => release.fingerprint === fingerprint || isSameCommit(release.commit, commit)) ||
    rolledBack.some((release) => release.isHealthy !== false && release.fingerprint === fingerprint)
  );
}
