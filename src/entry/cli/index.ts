import "../zod-settings.js";
import { existsSync } from "node:fs";
import { createInterface } from "node:readline";
import manifest from "../../../package.json" with { type: "json" };
import { execute } from "../../commands/index.js";
import { commandOf, type RawInputs } from "../../config/inputs/definition.js";
import type { Invocation } from "../../config/invocation.js";
import { hintAtWorkflow, withWorkflowInputs } from "../../config/workflow-inputs.js";
import { exitCodeOf } from "../../errors/error.js";
import { COMMANDS } from "../../report/commands.js";
import { Reporter, toEnvelope } from "../../report/reporter.js";
import { failure } from "../../report/result.js";
import type { Envelope } from "../../report/schema.js";
import { renderTerminal } from "../../report/terminal.js";
import { currentSignal } from "../../system/deadline.js";
import { printable } from "../../system/log.js";
import { realPath } from "../../system/paths.js";
import { exit, openSecrets, readProcess, writeTo } from "../process.js";
import { withFlagNames } from "./flag-names.js";
import { type Flags, readFlags } from "./flags.js";
import { hasColor, ProgressView } from "./progress.js";

export async function cli(scriptUrl: string): Promise<void> {
  const args = process.argv.slice(2);
  const asJson = args.includes("--json");
  // A reader that has gone, as with `| head`, is no reason to stop a deploy halfway.
  for (const stream of [process.stdout, process.stderr]) stream.on("error", () => {});
  const docs = new URL("../docs/errors.md", scriptUrl);
  const reporter = new Reporter(openSecrets(), existsSync(docs) ? docs.href : undefined);
  const progress = new ProgressView(reporter);
  let flags: Flags | undefined;
  let envelope: Envelope | undefined;
  try {
    flags = readFlags(args, manifest.version);
    if (flags) {
      const { workflow, ...rawInputs } = flags;
      envelope = await run(invocationOf(rawInputs, scriptUrl, reporter, progress, asJson), workflow);
    }
  } catch (error) {
    envelope = toEnvelope({ ...failure(error), command: commandOf(flags ?? {}) }, reporter);
  }
  progress.end();
  if (envelope) print(envelope, flags ?? {}, asJson);
  await exit(args.length === 0 ? exitCodeOf("USAGE_ERROR") : exitCodeOf(envelope?.error?.code));
}

async function run(invocation: Invocation, workflow: string | undefined): Promise<Envelope> {
  if (workflow !== undefined) return execute(await withWorkflowInputs(invocation, workflow));
  await hintAtWorkflow(invocation);
  return execute(invocation);
}

function invocationOf(
  rawInputs: RawInputs,
  scriptUrl: string,
  reporter: Reporter,
  progress: ProgressView,
  asJson: boolean,
): Invocation {
  const isAttended = process.stdin.isTTY && process.stderr.isTTY && !process.env.CI;
  return {
    ...readProcess(scriptUrl),
    surface: "cli",
    rawInputs,
    workspace: realPath(process.cwd()),
    reporter,
    saveForPostStep: () => {},
    output(text) {
      progress.suspend();
      return writeTo(asJson ? process.stderr : process.stdout, text);
    },
    ask: isAttended ? createAsker() : undefined,
  };
}

/** One reader serves every question, so that no line typed ahead is lost. The end of the input is an empty answer. */
function createAsker(): (question: string) => Promise<string> {
  let lines: AsyncIterator<string> | undefined;
  return async (question) => {
    process.stderr.write(`${question} `);
    const signal = currentSignal();
    lines ??= createInterface({ input: process.stdin, signal })[Symbol.asyncIterator]();
    const { value = "" } = await lines.next();
    signal.throwIfAborted();
    return value.trim();
  };
}

function print(envelope: Envelope, rawInputs: RawInputs, asJson: boolean): void {
  // The escape leaves the JSON's value as it is, and keeps a runner from finding a workflow command in a name.
  if (asJson) process.stdout.write(`${JSON.stringify(envelope, null, 2).replaceAll("##[", "##\\u005b")}\n`);
  const stream = asJson || !envelope.ok || COMMANDS[envelope.command].ownsStdout ? process.stderr : process.stdout;
  const color = hasColor(stream);
  const report = renderTerminal(withFlagNames(envelope, rawInputs), {
    color,
    width: stream.isTTY ? stream.columns : undefined,
  });
  stream.write(`${color ? report : printable(report)}\n`);
}
