// The action's step and its post step.

import "./zod-settings.js";
import { appendFileSync } from "node:fs";
import { basename, dirname } from "node:path";
import * as core from "@actions/core";
import { execute } from "../commands/index.js";
import { clearStaged, closeUnfinished, stopReleases } from "../commands/unfinished-work.js";
import { INPUT_ENTRIES, type OUTPUTS } from "../config/inputs/definition.js";
import type { Invocation } from "../config/invocation.js";
import { describeError, exitCodeOf } from "../errors/error.js";
import { packState, unpackState } from "../github/post-step-state.js";
import type { Role } from "../platforms/target.js";
import { Reporter } from "../report/reporter.js";
import type { Envelope } from "../report/schema.js";
import { inEnvironment } from "../report/status.js";
import { renderSummary } from "../report/summary.js";
import { renderTerminal } from "../report/terminal.js";
import { type Log, printable } from "../system/log.js";
import { realPath } from "../system/paths.js";
import type { Environment } from "../system/shell.js";
import { exit, openSecrets, readEnvironment, readProcess, writeTo } from "./process.js";
import { STATE_NAME, savedState } from "./saved-state.js";

export async function action(scriptUrl: string): Promise<void> {
  const environment = readEnvironment();
  const reporter = openReporter("production", errorDocsOf(environment));
  const envelope = await execute(readInvocation(scriptUrl, reporter));

  const outputs = outputsOf(envelope);
  for (const [name, value] of Object.entries(outputs)) core.setOutput(name, value);
  if (reporter.secrets.redact(outputs.urls) !== outputs.urls) {
    reporter.warn(
      "An app's address holds a masked value, so GitHub drops it from job outputs. Later steps still get it.",
    );
  }
  writeSummary(envelope, environment, reporter);
  core.info(printable(renderTerminal(envelope, { color: false })));
  const { error } = envelope;
  if (error) core.error(printable(`${error.summary}\n${error.why}\nFix: ${error.fix}`), { title: error.code });
  await exit(exitCodeOf(error?.code));
}

/** Closes what the run left open. It fails the job only when it raises an alert. */
export async function post(scriptUrl: string): Promise<void> {
  const unfinished = unpackState(savedState());
  const reporter = openReporter(unfinished?.releases[0]?.role ?? "production");
  const token = core.getInput("github-token");
  reporter.secrets.addToken(token);
  try {
    // The platform comes first, while the run's locks still hold the next run back.
    if (unfinished?.restoreIn) await clearStaged(readInvocation(scriptUrl, reporter), unfinished.restoreIn);
    else if (unfinished?.releases.length) await stopReleases(readInvocation(scriptUrl, reporter), unfinished.releases);
    if (unfinished) await closeUnfinished(unfinished, { environment: readEnvironment(), token, log: reporter });
  } catch (error) {
    reporter.warn(`What the run left open on GitHub could not be closed. ${describeError(error)}`);
  }
  await exit(reporter.alerts.size > 0 ? 1 : 0);
}

function openReporter(alertsAbout: Role, errorDocs?: string): Reporter {
  const atRisk = inEnvironment("Production is at risk", core.getInput("production-environment") || undefined);
  const title = alertsAbout === "preview" ? "The preview is unchecked" : atRisk;
  return new Reporter(openSecrets(core.setSecret), errorDocs)
    .on("line", (text, kind) => {
      if (kind === "alert") core.error(text, { title });
      else if (kind === "warning") core.warning(text);
      else core.info(text);
    })
    .on("groupStart", core.startGroup)
    .on("groupEnd", core.endGroup);
}

function readInvocation(scriptUrl: string, reporter: Reporter): Invocation {
  const fromProcess = readProcess(scriptUrl);
  return {
    ...fromProcess,
    surface: "action",
    rawInputs: Object.fromEntries(INPUT_ENTRIES.map(([name]) => [name, core.getInput(name)])),
    workspace: realPath(fromProcess.environment.GITHUB_WORKSPACE || process.cwd()),
    reporter,
    output: (text) => writeTo(process.stdout, text),
    uploadArtifact,
    saveForPostStep: (state) => core.saveState(STATE_NAME, packState(state)),
  };
}

/** The library is larger than all the rest of the action, so only a run that has a file to upload loads it. */
async function uploadArtifact(file: string): Promise<number | undefined> {
  if (!process.env.ACTIONS_RUNTIME_TOKEN) throw new Error("This runner keeps no artifacts.");
  const { default: artifacts } = await import("@actions/artifact");
  return (await artifacts.uploadArtifact(basename(file), [file], dirname(file), { skipArchive: true })).id;
}

function outputsOf(envelope: Envelope): Record<keyof typeof OUTPUTS, string> {
  const { apps, live = [] } = envelope.result;
  const inProduction = live.filter(({ role }) => role === "production").map((one) => ({ ...one, name: one.app }));
  const shown = apps.length > 0 ? apps : inProduction;
  const addressed = shown.filter((app) => app.url);
  return {
    outcome: envelope.outcome,
    url: addressed[0]?.url ?? "",
    urls: JSON.stringify(Object.fromEntries(addressed.map((app) => [app.name, app.url]))),
    "deployment-id": shown[0]?.deploymentId ?? "",
    "error-code": envelope.error?.code ?? "",
    "report-path": envelope.result.reportPath ?? "",
    result: JSON.stringify(envelope),
  };
}

/** `core.summary` is not used, because it fails without a runner and keeps the first file that it sees. */
function writeSummary(envelope: Envelope, { GITHUB_STEP_SUMMARY: file }: Environment, log: Log): void {
  try {
    if (file) appendFileSync(file, `${renderSummary(envelope)}\n`);
  } catch (error) {
    log.warn(`The job summary could not be written. ${describeError(error)}`);
  }
}

/** Links to the docs of the version that is running. An action that is used from a local path has none. */
function errorDocsOf(environment: Environment): string | undefined {
  const { GITHUB_SERVER_URL: server, GITHUB_ACTION_REPOSITORY: repository, GITHUB_ACTION_REF: ref } = environment;
  return server && repository && ref ? `${server}/${repository}/blob/${ref}/docs/errors.md` : undefined;
}
