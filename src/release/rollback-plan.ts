import { BranchlineError } from "../errors/error.js";
import type { Attempt } from "../github/record.js";
import type { Inputs } from "../inputs/definition.js";
import { isSameCommit } from "../system/text.js";
import type { Survey } from "./survey.js";
import type { KnownRelease, Timeline } from "./timeline.js";

interface History extends Survey {
  timeline: Timeline;
}

export interface Move extends Survey {
  /** Absent when the app stays as it is. */
  to: KnownRelease | undefined;
  /** The commits that production stops serving. */
  undoneCommits: string[];
  /** The traffic has moved to `to` already, and only the check and the record are missing. */
  finishes?: Pick<Attempt, "replaces">;
}

const MOST_UNDONE_COMMITS = 5;

export function chooseMoves(histories: readonly History[], { to, force }: Pick<Inputs, "to" | "force">): Move[] {
  const lastMoves = histories.map(findLastRollback);
  // Run again, a rollback that died finishes its work, and does not go back once more.
  const resumed = lastMoves.some((move) => move?.finishes) && lastMoves.map((move) => move?.to);
  const targets = to ? chooseNamed(histories, to, force) : resumed || choosePrevious(histories);
  return histories.map((history, index) => {
    const [target, last, origin] = [targets[index], lastMoves[index], originOfLive(history)];
    if (last && last.to === target) return last.finishes ? last : { ...last, to: undefined };
    const stay = { ...history, to: undefined, undoneCommits: [] };
    if (!target) return stay;
    if (history.timeline.originOf(target) === origin) return findUnrecordedMove(history, target) ?? stay;
    return { ...history, to: target, undoneCommits: undoneBy(history.timeline, origin, target) };
  });
}

/** The move that put the live release there, if the latest record is of a rollback that took effect. */
function findLastRollback(history: History): Move | undefined {
  const { attempts, live, timeline } = history;
  const [last] = attempts;
  const [from, to, now] = [last?.replaces?.id, last?.restores, live?.id].map((id) => timeline.find(id));
  if (last?.kind !== "rollback" || last.state === "failed" || !to || !now || now === from) return undefined;
  const isCopy =
    timeline.originOf(now) === timeline.originOf(to) || (now.image !== undefined && now.image === to.image);
  if (last.deploymentId ? last.deploymentId !== now.id : !isCopy) return undefined;
  const finishes = last.state === "healthy" ? undefined : last;
  return { ...history, to, undoneCommits: undoneBy(timeline, from, to), finishes };
}

/** `to` is live, but our records show another release, as after a rollback that could not reach GitHub. */
function findUnrecordedMove(history: History, to: KnownRelease): Move | undefined {
  const { attempts, timeline } = history;
  const record = attempts.find(({ state, deploymentId }) => state === "healthy" && deploymentId);
  const from = timeline.find(record?.deploymentId);
  if (!record || !from || timeline.originOf(from) === timeline.originOf(to)) return undefined;
  const replaces = { id: from.id, commit: record.commit, fingerprint: record.fingerprint };
  return { ...history, to, undoneCommits: undoneBy(timeline, from, to), finishes: { replaces } };
}

/** A move forwards, to a release that was rolled back before, undoes nothing. */
function undoneBy(timeline: Timeline, from: KnownRelease | undefined, to: KnownRelease): string[] {
  const origin = from && timeline.originOf(from);
  const isBackwards = origin && timeline.originOf(to).createdAt <= origin.createdAt;
  return isBackwards ? origin.commits.slice(0, MOST_UNDONE_COMMITS) : [];
}

function originOfLive({ timeline, live }: History): KnownRelease | undefined {
  const known = timeline.find(live?.id);
  return known && timeline.originOf(known);
}

/** Takes back the last promote. Apps that it left unchanged stay where they are. */
function choosePrevious(histories: readonly History[]): (KnownRelease | undefined)[] {
  const origins = histories.map(originOfLive);
  const [latest] = origins
    .filter((origin) => origin !== undefined)
    .sort((one, other) => +other.createdAt - +one.createdAt);
  return histories.map(({ app, live, timeline }, index) => {
    const origin = origins[index];
    const cameWithLatest = origin === latest || isSameCommit(origin?.commits.at(-1), latest?.commits.at(-1));
    if (origin && !cameWithLatest) return undefined;
    const previous = timeline.previousHealthy(live);
    if (previous || (!live && latest)) return previous;
    throw new BranchlineError("ROLLBACK_UNAVAILABLE", {
      summary: `${app.name} has no earlier release to go back to.`,
      why: "The platform keeps none that is known to have been live and healthy.",
      fix: "Name a deployment in `to`, or revert the commit and merge that.",
    });
  });
}

function chooseNamed(histories: readonly History[], to: string, force: boolean): (KnownRelease | undefined)[] {
  const targets = histories.map(({ timeline }) => {
    const ofCommit = timeline.releases.filter((release) =>
      release.commits.some((commit) => isSameCommit(commit, to.toLowerCase())),
    );
    return timeline.find(to) ?? ofCommit.find((release) => release.isHealthy ?? release.wasLive) ?? ofCommit[0];
  });
  if (targets.every((target) => target === undefined)) {
    throw new BranchlineError("DEPLOYMENT_NOT_FOUND", {
      summary: `Production has no release \`${to}\`.`,
      why: "None that the platform still keeps has that id or commit.",
      fix: "Set `to` to a deployment id, or to at least 7 characters of a commit that was promoted.",
    });
  }
  if (!force && targets.some((target) => target?.isHealthy === false)) {
    throw new BranchlineError("ROLLBACK_UNAVAILABLE", {
      summary: `\`${to}\` never became healthy.`,
      why: "Our record of it ends in a failure.",
      fix: "Choose another release in `to`, or set `force` to try it all the same.",
    });
  }
  return targets;
}
