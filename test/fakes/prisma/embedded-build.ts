// Runs our build worker from the source inside the test's process, when it has no command of the app's to run.
// Loading Prisma's SDK anew for each release takes several times as long as the build.

import { AsyncResource } from "node:async_hooks";
import childProcess from "node:child_process";
import { EventEmitter } from "node:events";
import { readFileSync } from "node:fs";
import { syncBuiltinESMExports } from "node:module";
import { join } from "node:path";
import { PassThrough, Writable } from "node:stream";
import { JOB_FILE } from "../../../src/platforms/prisma/deploy/build-job.js";
import { runBuildJob } from "../../../src/platforms/prisma/deploy/build-worker.js";
import { withOwnProcess } from "../../support/in-process.js";

/** The environment of a run whose builds may be embedded. */
export const EMBEDS_BUILDS = { FAKE_PRISMA_EMBEDS_BUILDS: "1" };

function isEmbeddable(args: string[], options): boolean {
  if (!options?.env?.FAKE_PRISMA_EMBEDS_BUILDS || !args.at(-1)?.endsWith('"$BRANCHLINE_WORKER" prisma')) return false;
  return !JSON.parse(readFileSync(join(options.cwd, JOB_FILE), "utf8")).buildCommand;
}

const { spawn } = childProcess;
childProcess.spawn = ((command, args, options) => {
  if (!isEmbeddable(args, options)) return spawn(command, args, options);
  const { cwd, env } = options;
  const output = new PassThrough();
  const child = Object.assign(new EventEmitter(), { stdout: output, stderr: null });
  output.on("end", () => child.emit("close", 0));
  // The run relays each line to its own `process.stdout`, so it must hear the line outside the worker's `process`.
  const run = new AsyncResource("Run");
  const stdout = new Writable({ write: (chunk, _, done) => run.runInAsyncScope(() => output.write(chunk, done)) });
  withOwnProcess({ env, cwd: () => cwd, stdout, stderr: stdout }, () => runBuildJob(cwd)).then(
    () => stdout.end(() => output.end()),
    (error) => child.emit("error", error),
  );
  return child;
}) as typeof spawn;
syncBuiltinESMExports();
