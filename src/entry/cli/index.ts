import "../zod-settings.js";
import { existsSync } from "node:fs";
import { styleText } from "node:util";
import manifest from "../../../package.json" with { type: "json" };
import { execute } from "../../commands/index.js";
import type { RawInputs } from "../../config/inputs/definition.js";
import { exitCodeOf } from "../../errors/error.js";
import { toEnvelope } from "../../report/envelope.js";
import { Reporter } from "../../report/reporter.js";
import { failure } from "../../report/result.js";
import type { Envelope } from "../../report/schema.js";
import { renderTerminal } from "../../report/terminal.js";
import { printable } from "../../system/log.js";
import { realPath } from "../../system/paths.js";
import { exit, openSecrets, readProcess } from "../process.js";
import { readFlags } from "./flags.js";

const STYLES = { info: undefined, relay: "dim", progress: "dim", warning: "yellow" } as const;

export async function cli(scriptUrl: string): Promise<void> {
  const args = process.argv.slice(2);
  // A reader that has gone, as with `| head`, is no reason to stop a deploy halfway.
  for (const stream of [process.stdout, process.stderr]) stream.on("error", () => {});
  const docs = new URL("../docs/errors.md", scriptUrl);
  const reporter = new Reporter(openSecrets(), existsSync(docs) ? docs.href : undefined);
  const endProgress = showProgress(reporter);
  const envelope = await runWith(args, scriptUrl, reporter);
  endProgress();
  if (envelope) print(envelope, args.includes("--json"));
  await exit(args.length === 0 ? exitCodeOf("USAGE_ERROR") : exitCodeOf(envelope?.error?.code));
}

/** On stderr, which leaves stdout to the result. Returns what sets the report apart from the progress above it. */
function showProgress(reporter: Reporter): () => void {
  let hasWritten = false;
  const write = (text: string, style?: "bold" | "dim" | "yellow"): void => {
    const isPainted = style && hasColor(process.stderr);
    process.stderr.write(`${isPainted ? styleText(style, text, { validateStream: false }) : text}\n`);
    hasWritten = true;
  };
  reporter.on("groupStart", (title) => write(title, "bold"));
  reporter.on("line", (text, kind) =>
    write(
      kind === "relay" ? text.replace(/^/gm, "  ") : `${kind === "warning" ? "Warning: " : ""}${text}`,
      STYLES[kind],
    ),
  );
  return () => hasWritten && write("");
}

async function runWith(args: readonly string[], scriptUrl: string, reporter: Reporter): Promise<Envelope | undefined> {
  let rawInputs: RawInputs | undefined;
  try {
    rawInputs = readFlags(args, manifest.version);
  } catch (error) {
    return toEnvelope(failure(error), reporter);
  }
  const workspace = realPath(process.cwd());
  return (
    rawInputs &&
    execute({ ...readProcess(scriptUrl), surface: "cli", rawInputs, workspace, reporter, saveForPostStep: () => {} })
  );
}

function print(envelope: Envelope, asJson: boolean): void {
  // The same JSON, spelt so that a runner finds no workflow command in a name.
  if (asJson) process.stdout.write(`${JSON.stringify(envelope, null, 2).replaceAll("##[", "##\\u005b")}\n`);
  const stream = asJson || !envelope.ok ? process.stderr : process.stdout;
  const color = hasColor(stream);
  const report = renderTerminal(envelope, { color, width: stream.isTTY ? stream.columns : undefined });
  stream.write(`${color ? report : printable(report)}\n`);
}

function hasColor(stream: NodeJS.WriteStream): boolean {
  return Boolean(stream.isTTY) && !process.env.NO_COLOR && process.env.TERM !== "dumb";
}
