import { randomBytes } from "node:crypto";
import { existsSync } from "node:fs";
import { readFile, rename, writeFile } from "node:fs/promises";
import { join } from "node:path";
import type { Client } from "pg";
import { z } from "zod";
import { eventually } from "../../../http/writes.js";
import { currentSignal } from "../../../system/deadline.js";
import type { Variables } from "../../../variables/plan.js";
import type { PlatformContext } from "../../platform.js";
import { DATABASE_KEYS } from "../../target.js";
import type { RouterClient } from "../router/client.js";
import { freePort, isListening, LOOPBACK } from "../router/loopback.js";
import { removedMeanwhile } from "../state.js";
import { makeFolder, readStored, removePath, withLock, writeStored } from "../storage.js";
import { DATABASE_HANDOVER } from "../timings.js";
import {
  type Access,
  awaitAnswer,
  connect,
  describeServer,
  findInstallation,
  handOver,
  type Installation,
  initialize,
  POSTGRES,
  setPassword,
} from "./postgres.js";

/** The port and the password outlast the data, so that a reset leaves the address as it is. */
const StoredAccess = z.object({ port: z.number(), password: z.string().regex(/^\w+$/) });
const Origin = z.object({ id: z.string(), createdAt: z.iso.datetime() });
type Origin = z.infer<typeof Origin>;

/** One PostgreSQL server with its own data, port and password. Its target's router runs it. */
export class LocalDatabase {
  readonly data: string;
  /** This file holds the connection string. */
  readonly urlFile: string;
  readonly logFile: string;
  private readonly accessFile: string;

  constructor(
    readonly folder: string,
    private readonly router: RouterClient,
    private readonly context: PlatformContext,
  ) {
    this.data = join(folder, "data");
    this.urlFile = join(folder, "url");
    this.accessFile = join(folder, "access.json");
    this.logFile = join(folder, "postgres.log");
  }

  get hasData(): boolean {
    return existsSync(this.data);
  }

  /** Returns the id and the age of the data, or nothing while there is no data. */
  async readOrigin(): Promise<Origin | undefined> {
    return this.hasData ? readStored(join(this.folder, "origin.json"), Origin) : undefined;
  }

  async readVariables(): Promise<Variables> {
    const access = await this.readAccess();
    return new Map(access ? DATABASE_KEYS.map((name) => [name, urlOf(access)]) : []);
  }

  async isRunning(): Promise<boolean> {
    return (await this.router.send({ do: "report" }))?.databases?.includes(this.folder) ?? false;
  }

  /** Says whether the server runs and answers. One that hangs, or is going down, does not. */
  async isAnswering(): Promise<boolean> {
    if (!(await this.isRunning())) return false;
    return this.use(async () => true).catch((error: { severity?: string; code?: string }) => {
      currentSignal().throwIfAborted();
      // A refusal is an answer too, except for class 57, which a server gives while it starts or stops.
      return error.severity !== undefined && !error.code?.startsWith("57");
    });
  }

  /** Says whether one of the values leads to this database, which its password shows. */
  async isNamedIn(variables: Iterable<readonly [string, string]>): Promise<boolean> {
    const access = await this.readAccess();
    return access !== undefined && [...variables].some(([, value]) => value.includes(access.password));
  }

  /** Creates the database if need be, empty or from a backup's data, and returns once it accepts a connection. */
  async start(copyBackup?: (to: string) => Promise<void>): Promise<void> {
    await this.router.open();
    await makeFolder(this.folder);
    await withLock(this.folder, async () => {
      const access = (await this.readAccess()) ?? (await this.saveAccess(randomBytes(24).toString("hex")));
      if (!this.hasData) await this.create(access, copyBackup);
      const inUse = (await this.isRunning()) ? access : await this.launch(access);
      await writeFile(this.urlFile, `${urlOf(inUse)}\n`, { mode: 0o600 });
      await awaitAnswer(inUse, () => this.isRunning(), this.logFile);
    });
  }

  async use<T>(work: (client: Client) => Promise<T>): Promise<T> {
    const access = await this.readAccess();
    if (!access) throw removedMeanwhile();
    const client = await connect(access);
    return work(client).finally(() => client.end());
  }

  async empty(): Promise<void> {
    if (!this.hasData) return;
    await withLock(this.folder, async () => {
      await this.router.send({ do: "stop-database", id: this.folder });
      // The data is renamed before it is deleted, so that a run which dies leaves all of it or none.
      await removePath(this.draft);
      if (this.hasData) await rename(this.data, this.draft);
      await removePath(this.draft);
    });
  }

  private get draft(): string {
    return `${this.data}.draft`;
  }

  private async create({ password }: Access, copyBackup?: (to: string) => Promise<void>): Promise<void> {
    const { draft, context } = this;
    await removePath(draft);
    await (copyBackup ?? makeFolder)(draft);
    await handOver(draft);
    const installation = await (copyBackup ? installationOf(context, draft) : findInstallation(context));
    if (!copyBackup) {
      context.log.info(`Creating a PostgreSQL ${installation.major} database`);
      await initialize(installation, draft);
    }
    await setPassword(installation, draft, password);
    const origin: Origin = { id: randomBytes(6).toString("hex"), createdAt: new Date().toISOString() };
    await writeStored(join(this.folder, "origin.json"), origin);
    await rename(draft, this.data);
  }

  private async launch(stored: Access): Promise<Access> {
    const installation = await installationOf(this.context, this.data);
    const isFree = await eventually(async () => !(await isListening(stored.port)), DATABASE_HANDOVER);
    const access = isFree ? stored : await this.saveAccess(stored.password);
    await eventually(async () => !existsSync(join(this.data, "postmaster.pid")), DATABASE_HANDOVER);
    const program = describeServer(installation, this.data, access.port);
    await this.router.require({ do: "start-database", id: this.folder, program, logFile: this.logFile });
    return access;
  }

  private async readAccess(): Promise<Access | undefined> {
    const access = await readStored(this.accessFile, StoredAccess);
    if (access) this.context.secrets.addToken(access.password);
    return access;
  }

  private async saveAccess(password: string): Promise<Access> {
    const access = { port: await freePort(), password };
    this.context.secrets.addToken(password);
    await writeStored(this.accessFile, access);
    return access;
  }
}

async function installationOf(context: PlatformContext, data: string): Promise<Installation> {
  return findInstallation(context, Number(await readFile(join(data, "PG_VERSION"), "utf8")));
}

/** The server has no TLS, which some drivers require unless they are told. */
function urlOf({ port, password }: Access): string {
  return `postgresql://${POSTGRES}:${password}@${LOOPBACK}:${port}/${POSTGRES}?sslmode=disable`;
}
