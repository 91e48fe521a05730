// The runner's side of the action and its post step.
import * as core from "@actions/core";
import { INPUT_ENTRIES, type RawInputs } from "../inputs/definition.js";
import { type LogSink, RedactingLog } from "../system/log.js";
import type { Secrets } from "../variables/secrets.js";
import { openSecrets } from "./process.js";

export const TRAIL_STATE = "trail";

export function readRawInputs(): RawInputs {
  return Object.fromEntries(INPUT_ENTRIES.map(([name]) => [name, core.getInput(name)]));
}

export function openRunnerLog(): { log: RedactingLog; secrets: Secrets } {
  const secrets = openSecrets(core.setSecret);
  const sink: LogSink = {
    line: (text, kind) => (kind === "warning" ? core.warning(text) : core.info(text)),
    startGroup: core.startGroup,
    endGroup: core.endGroup,
  };
  return { log: new RedactingLog(sink, secrets), secrets };
}
