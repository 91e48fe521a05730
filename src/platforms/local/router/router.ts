// The router is the background process of one target. It runs the target's apps and databases, and serves their addresses.

import { randomUUID } from "node:crypto";
import { existsSync } from "node:fs";
import { createServer, type IncomingMessage, type ServerResponse } from "node:http";
import { json } from "node:stream/consumers";
import { describeError } from "../../../errors/error.js";
import { spawnProgram } from "../../../system/shell.js";
import { describeRequest } from "../../shared/metrics.js";
import { appendToLog } from "../log-file.js";
import { appIn, recordGoingLive, Store } from "../state.js";
import { readStored, writeStored } from "../storage.js";
import { DATABASE_SHUTDOWN_MS, SWEEP_MS } from "../timings.js";
import { freePort, listen } from "./loopback.js";
import { isRunning, ProcessGroup } from "./processes.js";
import { type Launch, Message, PROTOCOL, type Program, RouterFile, type Status } from "./protocol.js";
import { ReverseProxy } from "./reverse-proxy.js";
import { RunningRelease } from "./running-release.js";

interface Started {
  release: RunningRelease;
  /** The release's own address. */
  proxy: ReverseProxy;
  /** The pid of the run that started it. */
  owner: number;
}

/** Serves one target until told to close, or until its file is deleted or names another router. */
export async function runRouter(folder: string): Promise<void> {
  const store = new Store(folder);
  const router = new Router(store);
  const token = randomUUID();
  const quit = (): Promise<never> => router.close().then(() => process.exit());

  async function answer(request: IncomingMessage, response: ServerResponse): Promise<void> {
    // Every user of the machine can reach the port, but only ours can read the token.
    if (request.headers.authorization !== `Bearer ${token}`) return void response.writeHead(401).end();
    const message = Message.parse(await json(request));
    response.end(JSON.stringify(await router.handle(message)), message.do === "close" ? quit : undefined);
  }

  const control = createServer((request, response) =>
    answer(request, response).catch((error: unknown) => response.writeHead(500).end(describeError(error))),
  );
  await writeStored(store.routerFile, { pid: process.pid, port: await listen(control), token } satisfies RouterFile);

  for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"]) process.on(signal, quit);
  setInterval(async () => {
    router.sweep();
    // A file that cannot be read just now is no reason to take the apps down.
    const named = await readStored(store.routerFile, RouterFile).catch(() => undefined);
    if (named ? named.token !== token : !existsSync(store.routerFile)) await quit();
  }, SWEEP_MS);
}

/** Runs the releases and databases of one target as its children, and keeps a stable address for each app. */
class Router {
  private readonly proxies = new Map<string, ReverseProxy>();
  private readonly started = new Map<string, Started>();
  private readonly databases = new Map<string, ProcessGroup>();
  private isClosed = false;

  constructor(private readonly store: Store) {}

  async handle(message: Message): Promise<Status> {
    if (message.do === "open") await this.open();
    if (message.do === "start") await this.start(message.id, message.owner, message.launch);
    if (message.do === "switch") await this.switchTo(message.app, message.id);
    if (message.do === "abandon") await this.cancel(message.id);
    if (message.do === "pause") await this.proxies.get(message.app)?.release?.stop();
    if (message.do === "start-database") await this.startDatabase(message.id, message.program, message.logFile);
    if (message.do === "stop-database") await this.stopDatabase(message.id);
    if (message.do === "close") await this.close();
    return {
      protocol: PROTOCOL,
      databases: [...this.databases].flatMap(([id, { ending }]) => (ending ? [] : id)),
      apps: [...this.proxies].map(([name, proxy]) => ({ name, url: proxy.url, live: proxy.running?.id })),
      instances: [...this.started.values()].map(({ release: { id, pids, ports, ending }, proxy }) => {
        const [port = 0, ...otherPorts] = ports;
        return { id, pid: pids[0], port, otherPorts, ending, url: proxy.url };
      }),
    };
  }

  /** Ends the candidates of runs that have died, and forgets what nobody will ask about. */
  sweep(): void {
    for (const [id, { release, owner }] of this.started) {
      if (isRunning(owner)) continue;
      void this.cancel(id);
      if (release.ending && !release.isUp) this.started.delete(id);
    }
  }

  async close(): Promise<void> {
    this.isClosed = true;
    for (const proxy of this.proxies.values()) proxy.close();
    await Promise.all([...this.started.values()].map(({ release }) => release.stop()));
    await Promise.all([...this.databases.keys()].map((id) => this.stopDatabase(id)));
  }

  private async startDatabase(id: string, { words, cwd, env }: Program, logFile: string): Promise<void> {
    const former = this.databases.get(id);
    if (former?.ending) await former.ended;
    if (this.isClosed || this.databases.has(id)) return;
    const child = spawnProgram(words, { cwd, env, signal: "INT", mergesOutput: true });
    child.once("error", (error) => appendToLog(logFile, [error.message]));
    const server = new ProcessGroup(child, logFile);
    this.databases.set(id, server);
    void server.ended.then(() => this.databases.delete(id));
  }

  /** On `SIGINT`, PostgreSQL stops cleanly without waiting for its clients. */
  private async stopDatabase(id: string): Promise<void> {
    await this.databases.get(id)?.stop("SIGINT", DATABASE_SHUTDOWN_MS);
  }

  private async open(): Promise<void> {
    await this.store.update(async ({ apps }) => {
      for (const app of apps) {
        const proxy = this.proxies.get(app.name) ?? (await ReverseProxy.open(app.port));
        proxy.onRequest = (id, request) => appendToLog(this.store.logOf(id, "http"), [describeRequest(request)]);
        this.proxies.set(app.name, proxy);
        app.port = proxy.port;
      }
    });
  }

  private async start(id: string, owner: number, launch: Launch): Promise<void> {
    const proxy = await ReverseProxy.open();
    const ports = new Set<number>();
    while (ports.size < (launch.replicas ?? 1)) ports.add(await freePort());
    if (this.isClosed) return;
    proxy.release = new RunningRelease(id, [...ports], launch, this.store.logOf(id));
    this.started.set(id, { release: proxy.release, proxy, owner });
  }

  /** The router itself records the switch, so that a run killed halfway cannot leave the state and the traffic at odds. */
  private async switchTo(app: string, id: string): Promise<void> {
    const [proxy, next] = [this.proxies.get(app), this.started.get(id)];
    if (!proxy || !next?.proxy.running || next.release.tookTraffic) return;
    await next.release.checkPorts();
    await this.store.update((state) => {
      if (!next.proxy.running) return;
      recordGoingLive(appIn(state, app), id);
      next.release.goLive();
      next.proxy.close();
      proxy.release?.retire();
      proxy.release = next.release;
      void next.release.logUsage(this.store.logOf(id, "usage"));
    });
  }

  private async cancel(id: string): Promise<void> {
    const candidate = this.started.get(id);
    if (!candidate || candidate.release.tookTraffic) return;
    candidate.proxy.release = undefined;
    candidate.proxy.close();
    await candidate.release.stop();
  }
}
