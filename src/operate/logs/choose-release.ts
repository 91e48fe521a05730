import type { KnownRelease, ReleaseHistory } from "../../deploy/release-history.js";

export interface LogChoice {
  release: KnownRelease;
  /** This continues "the log of …". */
  what: string;
}

/** Chooses the release that `to` names. Without `to`, it is the last release if that failed, or else the live one. */
export function chooseLogRelease(
  history: ReleaseHistory,
  liveId: string | undefined,
  to: string | undefined,
): LogChoice | undefined {
  const live = history.find(liveId);
  const stopped = history.releases.find(({ isStopped }) => isStopped);
  const [last] = history.releases;
  const usual = live ?? stopped;
  const release = to ? history.findNamed(to) : usual && (last?.isHealthy ?? last?.wasLive) ? usual : last;
  if (!release) return undefined;
  if (release === usual) return { release, what: live ? "the live release" : "the stopped release" };
  return { release, what: to ? "the release" : "the last release, which is not live" };
}
