import "../zod-settings.js";
import { existsSync } from "node:fs";
import { createInterface } from "node:readline";
import manifest from "../../../package.json" with { type: "json" };
import { execute } from "../../commands/index.js";
import type { RawInputs } from "../../config/inputs/definition.js";
import { exitCodeOf } from "../../errors/error.js";
import { toEnvelope } from "../../report/envelope.js";
import { Reporter } from "../../report/reporter.js";
import { failure } from "../../report/result.js";
import type { Envelope } from "../../report/schema.js";
import { renderTerminal } from "../../report/terminal.js";
import { currentSignal } from "../../system/deadline.js";
import { printable } from "../../system/log.js";
import { realPath } from "../../system/paths.js";
import { exit, openSecrets, readProcess, writeTo } from "../process.js";
import { readFlags } from "./flags.js";
import { hasColor, ProgressView } from "./progress.js";

export async function cli(scriptUrl: string): Promise<void> {
  const args = process.argv.slice(2);
  // A reader that has gone, as with `| head`, is no reason to stop a deploy halfway.
  for (const stream of [process.stdout, process.stderr]) stream.on("error", () => {});
  const docs = new URL("../docs/errors.md", scriptUrl);
  const reporter = new Reporter(openSecrets(), existsSync(docs) ? docs.href : undefined);
  const progress = new ProgressView(reporter);
  const envelope = await runWith(args, scriptUrl, reporter, progress);
  progress.end();
  if (envelope) print(envelope, args.includes("--json"));
  await exit(args.length === 0 ? exitCodeOf("USAGE_ERROR") : exitCodeOf(envelope?.error?.code));
}

async function runWith(
  args: readonly string[],
  scriptUrl: string,
  reporter: Reporter,
  progress: ProgressView,
): Promise<Envelope | undefined> {
  let rawInputs: RawInputs | undefined;
  try {
    rawInputs = readFlags(args, manifest.version);
  } catch (error) {
    return toEnvelope(failure(error), reporter);
  }
  if (!rawInputs) return undefined;
  const isAttended = process.stdin.isTTY && process.stderr.isTTY && !process.env.CI;
  return execute({
    ...readProcess(scriptUrl),
    surface: "cli",
    rawInputs,
    workspace: realPath(process.cwd()),
    reporter,
    saveForPostStep: () => {},
    output(text) {
      progress.suspend();
      return writeTo(args.includes("--json") ? process.stderr : process.stdout, text);
    },
    confirm: isAttended ? ask : undefined,
  });
}

/** Anything but a yes is a no. */
async function ask(question: string): Promise<boolean> {
  process.stderr.write(`${question} [y/N] `);
  const signal = currentSignal();
  for await (const answer of createInterface({ input: process.stdin, signal })) return /^y(es)?$/i.test(answer.trim());
  signal.throwIfAborted();
  return false;
}

function print(envelope: Envelope, asJson: boolean): void {
  // The same JSON, spelt so that a runner finds no workflow command in a name.
  if (asJson) process.stdout.write(`${JSON.stringify(envelope, null, 2).replaceAll("##[", "##\\u005b")}\n`);
  // A log has stdout to itself, so that it can be piped.
  const stream = asJson || !envelope.ok || envelope.command === "logs" ? process.stderr : process.stdout;
  const color = hasColor(stream);
  const report = renderTerminal(envelope, { color, width: stream.isTTY ? stream.columns : undefined });
  stream.write(`${color ? report : printable(report)}\n`);
}
