import "../zod-settings.js";
import { existsSync } from "node:fs";
import { createInterface } from "node:readline";
import manifest from "../../../package.json" with { type: "json" };
import { execute } from "../../commands/index.js";
import type { RawInputs } from "../../config/inputs/definition.js";
import type { Invocation } from "../../config/invocation.js";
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
import { readFlags } from "./flags.js";
import { hasColor, ProgressView } from "./progress.js";

export async function cli(scriptUrl: string): Promise<void> {
  const args = process.argv.slice(2);
  const asJson = args.includes("--json");
  // A reader that has gone, as with `| head`, is no reason to stop a deploy halfway.
  for (const stream of [process.stdout, process.stderr]) stream.on("error", () => {});
  const docs = new URL("../docs/errors.md", scriptUrl);
  const reporter = new Reporter(openSecrets(), existsSync(docs) ? docs.href : undefined);
  const progress = new ProgressView(reporter);
  let rawInputs: RawInputs | undefined;
  let envelope: Envelope | undefined;
  try {
    rawInputs = readFlags(args, manifest.version);
    envelope = rawInputs && (await execute(invocationOf(rawInputs, scriptUrl, reporter, progress, asJson)));
  } catch (error) {
    envelope = toEnvelope(failure(error), reporter);
  }
  progress.end();
  if (envelope) print(envelope, rawInputs ?? {}, asJson);
  await exit(args.length === 0 ? exitCodeOf("USAGE_ERROR") : exitCodeOf(envelope?.error?.code));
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
    confirm: isAttended ? ask : undefined,
  };
}

/** Any answer but a yes counts as a no. */
async function ask(question: string): Promise<boolean> {
  process.stderr.write(`${question} [y/N] `);
  const signal = currentSignal();
  for await (const answer of createInterface({ input: process.stdin, signal })) return /^y(es)?$/i.test(answer.trim());
  signal.throwIfAborted();
  return false;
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
