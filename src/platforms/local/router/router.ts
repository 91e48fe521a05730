import { describeRequest } from "../../shared/metrics.js";
import type { Launch, Message, Program, Status } from "../api/schemas.js";
import { PROTOCOL } from "../api/schemas.js";
import { appendToLog } from "../resources/log-file.js";
import { isRunning } from "../resources/processes.js";
import { appIn, recordGoingLive, type Store } from "../resources/state.js";
import { DatabaseServer } from "./database-server.js";
import { freePort } from "./loopback.js";
import { ReverseProxy } from "./reverse-proxy.js";
import { RunningRelease } from "./running-release.js";
import { logUsage } from "./usage.js";

interface Started {
  release: RunningRelease;
  startedAt: number;
  /** The release's own address. */
  proxy: ReverseProxy;
  /** The pid of the run that started it. */
  owner: number;
}

/** Runs the releases and databases of one target as its children, and keeps a stable address for each app. */
export class Router {
  private readonly proxies = new Map<string, ReverseProxy>();
  private readonly started = new Map<string, Started>();
  private readonly databases = new Map<string, DatabaseServer>();
  private isClosed = false;

  constructor(private readonly store: Store) {}

  async handle(message: Message): Promise<Status> {
    if (message.do === "open") await this.open();
    if (message.do === "start") await this.start(message.id, message.owner, message.launch);
    if (message.do === "switch") await this.switchTo(message.app, message.id);
    if (message.do === "abandon") await this.cancel(message.id);
    if (message.do === "pause") await this.proxies.get(message.app)?.release?.stop();
    if (message.do === "start-database") this.startDatabase(message.id, message.program, message.logFile);
    if (message.do === "stop-database") await this.databases.get(message.id)?.stop();
    if (message.do === "close") await this.close();
    return {
      protocol: PROTOCOL,
      databases: [...this.databases.keys()],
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
    await Promise.all([...this.databases.values()].map((server) => server.stop()));
  }

  private startDatabase(id: string, program: Program, logFile: string): void {
    if (this.isClosed || this.databases.has(id)) return;
    const server = new DatabaseServer(program, logFile);
    this.databases.set(id, server);
    void server.ended.then(() => this.databases.delete(id));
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
    this.started.set(id, { release: proxy.release, startedAt: Date.now(), proxy, owner });
  }

  /** The router itself records the switch, so that a run killed halfway cannot leave the two apart. */
  private async switchTo(app: string, id: string): Promise<void> {
    const [proxy, next] = [this.proxies.get(app), this.started.get(id)];
    if (!proxy || !next?.proxy.running || next.release.tookTraffic) return;
    await this.store.update((state) => {
      if (!next.proxy.running) return;
      recordGoingLive(appIn(state, app), id);
      next.release.goLive();
      next.proxy.close();
      proxy.release?.retire();
      proxy.release = next.release;
      void logUsage(next.release, this.store.logOf(id, "usage"), next.startedAt);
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
