// A PostgreSQL server that lasts for one rehearsal.

import { randomBytes } from "node:crypto";
import { mkdir } from "node:fs/promises";
import { join } from "node:path";
import type { Client } from "pg";
import type { RunContext } from "../config/load.js";
import {
  type Access,
  awaitAnswer,
  connect,
  describeServer,
  findInstallation,
  handOver,
  initialize,
  setPassword,
} from "../platforms/local/database/postgres.js";
import { readLogFile } from "../platforms/local/log-file.js";
import { freePort } from "../platforms/local/router/loopback.js";
import { ProcessGroup } from "../platforms/local/router/processes.js";
import { currentSignal } from "../system/deadline.js";
import { spawnProgram } from "../system/shell.js";

export interface DatabaseError {
  /** The SQLSTATE. */
  code: string;
  message: string;
  detail?: string;
}

const SETTINGS = [
  "fsync=off",
  "jit=off",
  // A tool may apply the base's whole history in one transaction.
  "max_locks_per_transaction=1024",
  "log_line_prefix=%e ",
  "log_min_error_statement=panic",
];
const LOGGED = /^(\w{5}) (ERROR|DETAIL): +(.+?)(?: at character \d+)?$/;
/** A transaction that has failed gives this code for each later statement. */
const ALREADY_FAILED = "25P02";
const MOST_LOG_LINES = 2000;
const SHUTDOWN_MS = 2000;

export class ScratchDatabase {
  constructor(
    readonly access: Access,
    private readonly logFile: string,
  ) {}

  async use<T>(work: (client: Client) => Promise<T>): Promise<T> {
    const [client, signal] = [await connect(this.access), currentSignal()];
    const end = (): Promise<void> => client.end();
    signal.addEventListener("abort", end);
    try {
      signal.throwIfAborted();
      return await work(client);
    } finally {
      signal.removeEventListener("abort", end);
      await end();
      signal.throwIfAborted();
    }
  }

  /** Returns the errors that the server has given to any client, oldest first. A tool may reword them, or hide them. */
  async readErrors(since: number): Promise<DatabaseError[]> {
    const errors: DatabaseError[] = [];
    for (const { text } of [...(await readLogFile(this.logFile, { lines: MOST_LOG_LINES, since }))].flat()) {
      const [, code = "", level, message = ""] = LOGGED.exec(text) ?? [];
      const last = errors.at(-1);
      if (level === "ERROR" && code !== ALREADY_FAILED) errors.push({ code, message });
      else if (level === "DETAIL" && last?.code === code) last.detail = message;
    }
    return errors;
  }
}

/** Keeps the server's files in `folder`, which the caller removes. */
export async function withScratchDatabase<T>(
  { environment, repository, reporter }: RunContext,
  folder: string,
  work: (database: ScratchDatabase) => Promise<T>,
): Promise<T> {
  const [data, logFile] = [join(folder, "data"), join(folder, "postgres.log")];
  const password = randomBytes(24).toString("hex");
  reporter.secrets.addToken(password);
  const installation = await findInstallation({ environment, repository, log: reporter });
  await mkdir(data, { recursive: true, mode: 0o700 });
  await handOver(data);
  await initialize(installation, data);
  await setPassword(installation, data, password);

  const access = { port: await freePort(), password };
  const { words, cwd, env } = describeServer(installation, data, access.port, SETTINGS);
  const server = new ProcessGroup(spawnProgram(words, { cwd, env, signal: "INT", mergesOutput: true }), logFile);
  try {
    await awaitAnswer(access, async () => server.ending === undefined, logFile);
    return await work(new ScratchDatabase(access, logFile));
  } finally {
    // Nothing is to be kept, so the server need not write a checkpoint.
    await server.stop("SIGQUIT", SHUTDOWN_MS);
  }
}
