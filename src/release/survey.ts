import type { Attempt } from "../github/record.js";
import type { AppState, Variables } from "../platforms/target.js";
import type { ResolvedApp } from "../resolve/apps.js";
import type { Site } from "../resolve/site.js";
import { identify, type KnownRelease, Timeline } from "./timeline.js";

/** How one app stands on its target, by the platform and by our records. */
export interface Survey {
  app: ResolvedApp;
  state: AppState;
  live: KnownRelease | undefined;
  attempts: readonly Attempt[];
}

const NOTHING: AppState = { url: undefined, live: undefined, variables: new Map() satisfies Variables };

export async function survey({ target, ledger }: Site, apps: readonly ResolvedApp[]): Promise<Survey[]> {
  const [states, records] = await Promise.all([
    target.inspect(apps),
    Promise.all(apps.map((app) => ledger.recent(app.name))),
  ]);
  return apps.map((app, index) => surveyOf(app, states[index], records[index]));
}

export function surveyOf(app: ResolvedApp, state: AppState = NOTHING, attempts: readonly Attempt[] = []): Survey {
  return { app, state, attempts, live: state.live && identify(state.live, attempts) };
}

export async function loadTimeline({ target, ledger }: Site, app: ResolvedApp): Promise<Timeline> {
  return new Timeline(...(await Promise.all([target.history(app), ledger.history(app.name)])));
}
