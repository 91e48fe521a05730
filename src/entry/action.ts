import "./zod-settings.js";
import { appendFileSync } from "node:fs";
import * as core from "@actions/core";
import { execute } from "../commands/index.js";
import type { OUTPUTS } from "../config/inputs/definition.js";
import { describeError, exitCodeOf } from "../errors/error.js";
import type { Envelope } from "../report/schema.js";
import { renderSummary } from "../report/summary.js";
import { renderTerminal } from "../report/terminal.js";
import { type Log, printable } from "../system/log.js";
import type { Environment } from "../system/shell.js";
import { readInvocation } from "./action-invocation.js";
import { exit, readEnvironment } from "./process.js";
import { openReporter } from "./step.js";

export async function action(scriptUrl: string): Promise<void> {
  const environment = readEnvironment();
  const reporter = openReporter({ errorDocs: errorDocsOf(environment) });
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
    result: JSON.stringify(envelope),
  };
}

/** Not through `core.summary`, which fails without a runner and keeps the first file that it sees. */
function writeSummary(envelope: Envelope, { GITHUB_STEP_SUMMARY: file }: Environment, log: Log): void {
  try {
    if (file) appendFileSync(file, `${renderSummary(envelope)}\n`);
  } catch (error) {
    log.warn(`The job summary could not be written. ${describeError(error)}`);
  }
}

/** The docs of the very version that is running. An action used from a local path has none to link to. */
function errorDocsOf(environment: Environment): string | undefined {
  const { GITHUB_SERVER_URL: server, GITHUB_ACTION_REPOSITORY: repository, GITHUB_ACTION_REF: ref } = environment;
  return server && repository && ref ? `${server}/${repository}/blob/${ref}/docs/errors.md` : undefined;
}
