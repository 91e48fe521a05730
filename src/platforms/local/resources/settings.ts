import { problems, refuse } from "../../../errors/error.js";
import type { ServiceSettings } from "../../service-settings.js";
import type { Launch } from "../api/schemas.js";
import type { StoredApp, StoredRelease } from "./state.js";

const SLEEP_AFTER_MS = 10 * 60_000;
const MOST_REPLICAS = 16;

/** What a release does unless it is told otherwise. */
export const DEFAULT_SETTINGS = { replicas: 1, sleep: false, "restart-policy": "never" } as const;

/** Those that the next release starts with. */
export function settingsOf(app: StoredApp | undefined): StoredRelease["settings"] {
  return app?.releases.find(({ id }) => id === app.current)?.settings;
}

export function checkSettings({ replicas = 1, sleep }: ServiceSettings, isWorker: boolean): void {
  refuse(
    "USAGE_ERROR",
    "`settings`",
    problems([
      [replicas > MOST_REPLICAS, `\`local\` runs at most ${MOST_REPLICAS} replicas.`, "Lower `replicas`."],
      [sleep && isWorker, "No request would ever wake a worker.", "Remove `sleep` for the worker."],
    ]),
  );
}

export function toLaunch(settings: ServiceSettings = {}): Pick<Launch, "replicas" | "restartPolicy" | "sleepAfterMs"> {
  const { replicas, sleep, "restart-policy": restartPolicy } = settings;
  return { replicas, restartPolicy, sleepAfterMs: sleep ? SLEEP_AFTER_MS : undefined };
}
