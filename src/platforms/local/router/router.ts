import type { Launch, Message, Status } from "../api/schemas.js";
import { isRunning } from "../resources/processes.js";
import { appIn, recordGoingLive, type Store } from "../resources/state.js";
import { Instance } from "./instance.js";
import { freePort } from "./loopback.js";
import { ReverseProxy } from "./reverse-proxy.js";

interface Started {
  instance: Instance;
  /** The release's own address. */
  proxy: ReverseProxy;
  /** The pid of the run that started it. */
  owner: number;
  tookTraffic: boolean;
}

/** Runs the releases of one target as its children, and keeps a stable address for each app. */
export class Router {
  private readonly proxies = new Map<string, ReverseProxy>();
  private readonly started = new Map<string, Started>();
  private isClosed = false;

  constructor(private readonly store: Store) {}

  async handle(message: Message): Promise<Status> {
    if (message.do === "open") await this.open();
    if (message.do === "start") await this.start(message.id, message.owner, message.launch);
    if (message.do === "switch") await this.switchTo(message.app, message.id);
    if (message.do === "abandon") await this.cancel(message.id);
    if (message.do === "close") await this.close();
    return {
      apps: [...this.proxies].map(([name, proxy]) => ({ name, url: proxy.url, live: proxy.running?.id })),
      instances: [...this.started.values()].map(({ instance: { id, pid, port, ending }, proxy }) => {
        return { id, pid, port, ending, url: proxy.url };
      }),
    };
  }

  /** Ends the candidates of runs that have died, and forgets what nobody will ask about. */
  sweep(): void {
    for (const [id, { instance, owner }] of this.started) {
      if (isRunning(owner)) continue;
      void this.cancel(id);
      if (instance.ending) this.started.delete(id);
    }
  }

  async close(): Promise<void> {
    this.isClosed = true;
    for (const proxy of this.proxies.values()) proxy.close();
    await Promise.all([...this.started.values()].map(({ instance }) => instance.stop()));
  }

  private async open(): Promise<void> {
    await this.store.update(async ({ apps }) => {
      for (const app of apps) {
        const proxy = this.proxies.get(app.name) ?? (await ReverseProxy.open(app.port));
        this.proxies.set(app.name, proxy);
        app.port = proxy.port;
      }
    });
  }

  private async start(id: string, owner: number, launch: Launch): Promise<void> {
    const proxy = await ReverseProxy.open();
    const port = await freePort();
    if (this.isClosed) return;
    proxy.instance = new Instance(id, port, launch, this.store.logOf(id));
    this.started.set(id, { instance: proxy.instance, proxy, owner, tookTraffic: false });
  }

  /** The router itself records the switch, so that a run killed halfway cannot leave the two apart. */
  private async switchTo(app: string, id: string): Promise<void> {
    const [proxy, next] = [this.proxies.get(app), this.started.get(id)];
    if (!proxy || !next?.proxy.running || next.tookTraffic) return;
    await this.store.update((state) => {
      if (!next.proxy.running) return;
      recordGoingLive(appIn(state, app), id);
      next.tookTraffic = true;
      next.proxy.close();
      proxy.instance?.retire();
      proxy.instance = next.instance;
    });
  }

  private async cancel(id: string): Promise<void> {
    const candidate = this.started.get(id);
    if (!candidate || candidate.tookTraffic) return;
    candidate.proxy.instance = undefined;
    candidate.proxy.close();
    await candidate.instance.stop();
  }
}
