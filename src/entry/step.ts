// What the action's step and its post step share.

import { INPUT_ENTRIES } from "../config/inputs/definition.js";
import type { Invocation } from "../config/invocation.js";
import { packState } from "../github/post-step-state.js";
import { Reporter } from "../report/reporter.js";
import { realPath } from "../system/paths.js";
import { openSecrets, readProcess, writeTo } from "./process.js";
import { getInput, print, saveState, sendCommand } from "./runner.js";
import { STATE_NAME } from "./saved-state.js";

export function openReporter(errorDocs?: string): Reporter {
  return new Reporter(
    openSecrets((secret) => sendCommand("add-mask", secret)),
    errorDocs,
  )
    .on("line", (text, kind) => {
      if (kind === "alert") sendCommand("error", text, { title: "Production is at risk" });
      else if (kind === "warning") sendCommand("warning", text);
      else print(text);
    })
    .on("groupStart", (title) => sendCommand("group", title))
    .on("groupEnd", () => sendCommand("endgroup"));
}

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
