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
import { Secrets } from "../variables/secrets.js";
import { readFlags } from "./flags.js";
import { besideScript, exit, listenForCancellation, readEnvironment } from "./process.js";

export async function cli(scriptUrl: string): Promise<void> {
  const args = process.argv.slice(2);
  // A reader that has gone, as with `| head`, is no reason to stop a deploy halfway.
  for (const stream of [process.stdout, process.stderr]) stream.on("error", () => {});
  const envelope = await runWith(args, scriptUrl);
  if (envelope) print(envelope, args.includes("--json"));
  await exit(args.length === 0 ? exitCodeOf("USAGE_ERROR") : exitCodeOf(envelope?.error?.code));
}

async function runWith(args: readonly string[], scriptUrl: string): Promise<Envelope | undefined> {
  const secrets = new Secrets();
  const log = new RedactingLog(progressSink(), secrets);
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
  if (asJson) process.stdout.write(`${JSON.stringify(envelope, null, 2)}\n`);
  const stream = asJson || !envelope.ok ? process.stderr : process.stdout;
  const color = hasColor(stream);
  const report = renderTerminal(envelope, { color });
  stream.write(`${color ? report : printable(report)}\n`);
}

function hasColor(stream: NodeJS.WriteStream): boolean {
  return Boolean(stream.isTTY) && !process.env.NO_COLOR && process.env.TERM !== "dumb";
}

function progressSink(): LogSink {
  const paint = (code: number, text: string): string =>
    hasColor(process.stderr) ? `\u001b[${code}m${text}\u001b[0m` : text;
  const styles = {
    info: (text: string) => text,
    relay: (text: string) => paint(2, text.replace(/^/gm, "  ")),
    progress: (text: string) => paint(2, text),
    warning: (text: string) => paint(33, `Warning: ${text}`),
  };
  return {
    line: (text, kind) => process.stderr.write(`${styles[kind](text)}\n`),
    startGroup: (title) => process.stderr.write(`${paint(1, title)}\n`),
    endGroup: () => {},
  };
}
