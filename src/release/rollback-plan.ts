import { BranchlineError } from "../errors/error.js";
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
}

const MOST_UNDONE_COMMITS = 5;

export function chooseMoves(histories: readonly History[], { to, force }: Pick<Inputs, "to" | "force">): Move[] {
  const targets = to ? chooseNamed(histories, to, force) : choosePrevious(histories);
  return histories.map((history, index) => {
    const [target, origin] = [targets[index], originOfLive(history)];
    const isLive = target && origin && history.timeline.originOf(target) === origin;
    const isBackwards = target && origin && history.timeline.originOf(target).createdAt <= origin.createdAt;
    const undoneCommits = isBackwards ? origin.commits.slice(0, MOST_UNDONE_COMMITS) : [];
    return { ...history, to: isLive ? undefined : target, undoneCommits };
  });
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
