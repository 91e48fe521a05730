import type { KnownRelease, ReleaseHistory } from "../../deploy/release-history.js";

export interface LogChoice {
  release: KnownRelease;
  /** Continues "the log of …". */
  what: string;
}

/** The one that `to` names. Else the last if it never made it, else the live one. Nothing when there is no such release. */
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
