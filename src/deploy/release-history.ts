// Joins what the platform knows of an app's releases with what our records say. The records only point.

import type { DeploymentRecord } from "../github/deployments/record.js";
import type { PastRelease, Release } from "../platforms/target.js";
import { isSameCommit } from "../system/text.js";

export interface KnownRelease extends PastRelease {
  /** What our own checks found. Absent when we have no record of it. */
  isHealthy?: boolean;
  /** It is not healthy only because its run ended before its checks did. */
  isUnchecked?: boolean;
  /** Where `/` ended when it passed them. */
  homeStatus?: number;
  /** The platform is sure of it, where `wasLive` is false also when nobody can tell. */
  wasNeverLive?: boolean;
  /** Every commit that it has stood for, newest first: one that changes nothing keeps the release. */
  commits: string[];
}

/** A run lives on for up to a minute after its last heartbeat, and the platform's clock is not GitHub's. */
const AFTER_LAST_HEARTBEAT_MS = 5 * 60_000;

/**
 * `records` are newest first, and `later` are the releases that came after this one.
 * A release that names no commit is taken for a dead run's if it appeared while that run was at work.
 */
export function identify(
  release: PastRelease,
  records: readonly DeploymentRecord[],
  later: readonly Release[] = [],
): KnownRelease {
  const known = joinRecords(release, records);
  if (known.isHealthy !== undefined || release.commit !== undefined) return known;
  const atWork = records.filter((record) => isUnfinished(record) && mayHaveMade(record, release, later));
  if (atWork.some(({ kind }) => kind === "release")) return { ...known, isHealthy: false, isUnchecked: true };
  // A restart makes a copy of the release that was live, which is not always the branch's head.
  return { ...known, commit: known.commit ?? atWork.find(({ restores }) => restores)?.commit };
}

/** Whether the release came after the one that the record's run found live, and before that run's end. */
function mayHaveMade(
  { replaces, lastHeartbeat }: DeploymentRecord,
  release: Release,
  later: readonly Release[],
): boolean {
  // A run that found nothing live says nothing of the order, so it is suspected only of the newest release.
  const cameAfter = replaces ? ![release, ...later].some(({ id }) => id === replaces.id) : later.length === 0;
  return cameAfter && +release.createdAt < lastHeartbeat + AFTER_LAST_HEARTBEAT_MS;
}

function joinRecords(release: PastRelease, records: readonly DeploymentRecord[]): KnownRelease {
  const restoredOf = records.find((record) => record.restored?.id === release.id)?.restored?.of;
  const own = records.filter((record) => record.deploymentId === (restoredOf ?? release.id));
  const healthy = own.filter((record) => record.state === "healthy");
  const [first] = healthy.length > 0 ? healthy : own;
  const replaced = records.find((record) => record.replaces?.id === (restoredOf ?? release.id))?.replaces;
  const wasVerified = healthy.length > 0 || restoredOf !== undefined;
  const wasDoubted = own.length > 0 || isLeftByDeadRun(release, records) || isRedone(release, records);
  const restores = restoredOf ?? healthy.find((record) => record.restores)?.restores ?? release.restores;
  const wasLive = release.wasLive || wasVerified || replaced !== undefined;
  const commits = [...healthy.map((record) => record.commit), first?.commit, release.commit, replaced?.commit];
  return {
    ...release,
    commit: healthy[0]?.commit ?? release.commit ?? first?.commit ?? replaced?.commit,
    commits: [...new Set(commits.filter((commit) => commit !== undefined))],
    fingerprint: release.fingerprint ?? first?.fingerprint,
    image: first?.image ?? release.image,
    isHealthy: wasVerified || (wasDoubted ? false : undefined),
    isUnchecked: !wasVerified && wasDoubted && own.every(({ state }) => state !== "failed"),
    homeStatus: healthy.find((record) => record.homeStatus)?.homeStatus,
    wasLive,
    wasNeverLive: release.wasLive === false && !wasLive,
    restores: restores === release.id ? undefined : restores,
  };
}

/** A run that died never wrote its deployment's id, but the release's stamp or commit gives it away. */
function isLeftByDeadRun({ id, commit, fingerprint }: Release, records: readonly DeploymentRecord[]): boolean {
  return records.some((record, index) => {
    if (record.fingerprint === undefined || fingerprint === undefined)
      return (
        record.kind === "release" &&
        isUnfinished(record) &&
        record.replaces?.id !== id &&
        isSameCommit(record.commit, commit)
      );
    // Every later copy of a rollback's release has the same stamp, so only the last word on record counts.
    const isOutdated = record.kind !== "release" && records.slice(0, index).some(({ state }) => state === "healthy");
    const hasVerdict = record.state === "healthy" || record.state === "unknown" || record.deploymentId !== undefined;
    return !isOutdated && !hasVerdict && record.fingerprint === fingerprint;
  });
}

/** Its run never wrote which deployment it made. */
function isUnfinished({ state, deploymentId }: DeploymentRecord): boolean {
  return (state === "open" || state === "dropped") && !deploymentId;
}

/** Without a stamp, a dead run's release shows in the next run of its commit, which found it live and replaced it. */
function isRedone({ id, fingerprint }: PastRelease, records: readonly DeploymentRecord[]): boolean {
  if (fingerprint !== undefined) return false;
  return records.some(({ replaces, commit }, index) => {
    const before = records[index + 1];
    const isDead = before?.kind === "release" && (before.state === "open" || before.state === "dropped");
    return isDead && before.commit === commit && replaces?.id === id && before.replaces?.id !== id;
  });
}

/** An app's releases, newest first. */
export class ReleaseHistory {
  readonly releases: KnownRelease[];

  constructor(
    history: readonly PastRelease[],
    readonly records: readonly DeploymentRecord[],
  ) {
    this.releases = history.map((release, index) => identify(release, records, history.slice(0, index)));
    for (const record of records.toReversed()) if (record.state === "healthy") this.replay(record);
  }

  find(id: string | undefined): KnownRelease | undefined {
    return this.releases.find((release) => release.id === id);
  }

  /** By id, or else by commit. Of a commit's several releases, one that worked. */
  findNamed(name: string): KnownRelease | undefined {
    const ofCommit = this.releases.filter(({ commits }) =>
      commits.some((commit) => isSameCommit(commit, name.toLowerCase())),
    );
    return this.find(name) ?? ofCommit.find((release) => release.isHealthy ?? release.wasLive) ?? ofCommit[0];
  }

  /** The release that a rollback's copy stands for. */
  originOf(release: KnownRelease): KnownRelease {
    const earlier = this.find(release.restores);
    return earlier && this.indexOf(earlier) > this.indexOf(release) ? this.originOf(earlier) : release;
  }

  /** Where a rollback from `live` goes: never to a failed release, nor to one that was itself rolled back. */
  previousHealthy(live: Release | undefined): KnownRelease | undefined {
    const known = this.find(live?.id);
    const origin = known && this.originOf(known);
    return this.releases
      .slice(origin ? this.indexOf(origin) + 1 : 0)
      .find((release) => (release.isHealthy ?? release.wasLive) && !release.wasRolledBack);
  }

  /** What a rollback has left behind, and no later release has followed. */
  rolledBackFrom(live: Release): KnownRelease[] {
    const known = this.find(live.id);
    const later = this.releases.slice(0, known ? this.indexOf(this.originOf(known)) : 0);
    return later.filter((release) => release.wasRolledBack);
  }

  private indexOf(release: KnownRelease): number {
    return this.releases.indexOf(release);
  }

  private replay({ kind, deploymentId, replaces, restores }: DeploymentRecord): void {
    const [from, to] = [this.find(replaces?.id), this.find(restores)];
    if (kind !== "release" && from && to) {
      for (const passed of this.releases.slice(this.indexOf(from), this.indexOf(to))) passed.wasRolledBack = true;
    }
    const live = this.find(deploymentId);
    // The platform's own flag may be of a later rollback than any that we recorded.
    if (live && kind !== "release") live.wasRolledBack = false;
  }
}
