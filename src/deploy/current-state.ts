import type { DeploymentRecord } from "../github/deployments/record.js";
import type { AppState, Role } from "../platforms/target.js";
import type { ResolvedApp } from "../resolve/apps.js";
import type { ResolvedTarget } from "../resolve/target.js";
import { isSameCommit } from "../system/text.js";
import { identify, type KnownRelease, ReleaseHistory } from "./release-history.js";

/** How one app stands on its target, by the platform and by our records. */
export interface CurrentState extends AppState {
  app: ResolvedApp;
  role: Role;
  /** The one that is to be served. */
  commit: string | undefined;
  live: KnownRelease | undefined;
  /** Newest first, back to the last healthy release. */
  records: readonly DeploymentRecord[];
  /** The platform's word alone. */
  inspected: AppState;
}

const NOTHING: AppState = {
  url: undefined,
  customUrl: undefined,
  live: undefined,
  variables: new Map(),
  untouchedNames: undefined,
  managedNames: undefined,
  serviceSettings: undefined,
  redeployReason: undefined,
};

export async function readCurrentState({ host, history, commit, apps }: ResolvedTarget): Promise<CurrentState[]> {
  const [states, records] = await Promise.all([
    host.inspect(apps),
    Promise.all(apps.map((app) => history.recent(app.name))),
  ]);
  return apps.map((app, index) => toCurrentState({ app, role: host.role, commit }, states[index], records[index]));
}

export function toCurrentState(
  subject: Pick<CurrentState, "app" | "role" | "commit">,
  inspected = NOTHING,
  records: readonly DeploymentRecord[] = [],
): CurrentState {
  const live = inspected.live && identify(inspected.live, records);
  return { ...subject, ...NOTHING, ...inspected, live, records, inspected };
}

export async function readReleases({ host, history }: ResolvedTarget, app: ResolvedApp): Promise<ReleaseHistory> {
  const [releases, records] = await Promise.all([
    host.app(app).then((hosted) => hosted.history()),
    history.all(app.name),
  ]);
  return new ReleaseHistory(releases, records);
}

/** The commit that was on record as live before the one that is to be served. */
export function previousCommitOf({ records, commit }: CurrentState): string | undefined {
  const last = records.find(({ state }) => state === "healthy");
  return isSameCommit(last?.commit, commit) ? last?.replaces?.commit : last?.commit;
}
