import { existsSync } from "node:fs";
import manifest from "../../package.json" with { type: "json" };
import { execute } from "../commands/index.js";
import { exitCodeOf } from "../errors/codes.js";
import { toBranchlineError } from "../errors/error.js";
import type { RawInputs } from "../inputs/definition.js";
import { Draft } from "../report/draft.js";
import type { Envelope } from "../report/report.js";
import { renderTerminal } from "../report/terminal.js";
import { type LogSink, printable, RedactingLog } from "../system/log.js";
import { realPath } from "../system/paths.js";
import { readFlags } from "./flags.js";
import { besideScript, exit, listenForCancellation, openSecrets, readEnvironment } from "./process.js";
import { hasColor, ProgressSink } from "./terminal.js";

export async function cli(scriptUrl: string): Promise<void> {
  const args = process.argv.slice(2);
  // A reader that has gone, as with `| head`, is no reason to stop a deploy halfway.
  for (const stream of [process.stdout, process.stderr]) stream.on("error", () => {});
  const progress = new ProgressSink();
  const envelope = await runWith(args, scriptUrl, progress);
  progress.finish();
  if (envelope) print(envelope, args.includes("--json"));
  await exit(args.length === 0 ? exitCodeOf("USAGE_ERROR") : exitCodeOf(envelope?.error?.code));
}

async function runWith(args: readonly string[], scriptUrl: string, sink: LogSink): Promise<Envelope | undefined> {
  const secrets = openSecrets();
  const log = new RedactingLog(sink, secrets);
  const errorDocs = existsSync(besideScript(scriptUrl, "../docs/errors.md"))
    ? new URL("../docs/errors.md", scriptUrl).href
    : undefined;
  let rawInputs: RawInputs | undefined;
  try {
    rawInputs = readFlags(args, manifest.version);
  } catch (error) {
    return new Draft(secrets, log.warnings, errorDocs).finish("failed", toBranchlineError(error));
  }
  if (!rawInputs) return undefined;
  return execute({
    surface: "cli",
    rawInputs,
    environment: readEnvironment(),
    workspace: realPath(process.cwd()),
    log,
    secrets,
    cancellation: listenForCancellation(),
    daemonScript: besideScript(scriptUrl, "daemon.js"),
    errorDocs,
    saveTrail: () => {},
  });
}

function print(envelope: Envelope, asJson: boolean): void {
  // The same JSON, spelt so that a runner finds no workflow command in a name.
  if (asJson) process.stdout.write(`${JSON.stringify(envelope, null, 2).replaceAll("##[", "##\\u005b")}\n`);
  const stream = asJson || !envelope.ok ? process.stderr : process.stdout;
  const color = hasColor(stream);
  const report = renderTerminal(envelope, { color, width: stream.isTTY ? stream.columns : undefined });
  stream.write(`${color ? report : printable(report)}\n`);
}
