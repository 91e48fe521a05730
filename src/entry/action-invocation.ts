// Apart from step.ts, so that a post step loads the inputs only when it needs them.

import { getInput, saveState } from "@actions/core";
import { INPUT_ENTRIES } from "../config/inputs/definition.js";
import type { Invocation } from "../config/invocation.js";
import { packState } from "../github/post-step-state.js";
import type { Reporter } from "../report/reporter.js";
import { realPath } from "../system/paths.js";
import { readProcess, writeTo } from "./process.js";
import { STATE_NAME } from "./saved-state.js";

export function readInvocation(scriptUrl: string, reporter: Reporter): Invocation {
  const fromProcess = readProcess(scriptUrl);
  return {
    ...fromProcess,
    surface: "action",
    rawInputs: Object.fromEntries(INPUT_ENTRIES.map(([name]) => [name, getInput(name)])),
    workspace: realPath(fromProcess.environment.GITHUB_WORKSPACE || process.cwd()),
    reporter,
    output: (text) => writeTo(process.stdout, text),
    saveForPostStep: (state) => saveState(STATE_NAME, packState(state)),
  };
}
