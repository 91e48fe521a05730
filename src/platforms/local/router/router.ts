import { isRunning } from "../processes.js";
import { appIn, recordGoingLive, type Store } from "../state.js";
import { Gate } from "./gate.js";
import { Instance } from "./instance.js";
import { freePort } from "./loopback.js";
import type { Launch, Order, Status } from "./protocol.js";

interface Started {
  instance: Instance;
  /** The release's own address. */
  gate: Gate;
  /** The pid of the run that started it. */
  owner: number;
  tookTraffic: boolean;
}

/** Runs the releases of one target as its children, and keeps a stable address for each app. */
export class Router {
  private readonly gates = new Map<string, Gate>();
  private readonly started = new Map<string, Started>();
  private isClosed = false;

  constructor(private readonly store: Store) {}

  async obey(order: Order): Promise<Status> {
    if (order.do === "open") await this.open();
    if (order.do === "start") await this.start(order.id, order.owner, order.launch);
    if (order.do === "switch") await this.switchTo(order.app, order.id);
    if (order.do === "abandon") await this.abandon(order.id);
    if (order.do === "close") await this.close();
    return {
      apps: [...this.gates].map(([name, gate]) => ({ name, url: gate.url, live: gate.running?.id })),
      instances: [...this.started.values()].map(({ instance: { id, pid, port, ending }, gate }) => {
        return { id, pid, port, ending, url: gate.url };
      }),
    };
  }

  /** Ends the candidates of runs that have died, and forgets what nobody will ask about. */
  sweep(): void {
    for (const [id, { instance, owner }] of this.started) {
      if (isRunning(owner)) continue;
      void this.abandon(id);
      if (instance.ending) this.started.delete(id);
    }
  }

  async close(): Promise<void> {
    this.isClosed = true;
    for (const gate of this.gates.values()) gate.close();
    await Promise.all([...this.started.values()].map(({ instance }) => instance.stop()));
  }

  private async open(): Promise<void> {
    await this.store.update(async ({ apps }) => {
      for (const app of apps) {
        const gate = this.gates.get(app.name) ?? (await Gate.open(app.port));
        this.gates.set(app.name, gate);
        app.port = gate.port;
      }
    });
  }

  private async start(id: string, owner: number, launch: Launch): Promise<void> {
    const gate = await Gate.open();
    const port = await freePort();
    if (this.isClosed) return;
    gate.instance = new Instance(id, port, launch, this.store.logOf(id));
    this.started.set(id, { instance: gate.instance, gate, owner, tookTraffic: false });
  }

  /** The router itself records the switch, so that a run killed halfway cannot leave the two apart. */
  private async switchTo(app: string, id: string): Promise<void> {
    const [gate, next] = [this.gates.get(app), this.started.get(id)];
    if (!gate || !next?.gate.running || next.tookTraffic) return;
    await this.store.update((state) => {
      if (!next.gate.running) return;
      recordGoingLive(appIn(state, app), id);
      next.tookTraffic = true;
      next.gate.close();
      gate.instance?.retire();
      gate.instance = next.instance;
    });
  }

  private async abandon(id: string): Promise<void> {
    const candidate = this.started.get(id);
    if (!candidate || candidate.tookTraffic) return;
    candidate.gate.instance = undefined;
    candidate.gate.close();
    await candidate.instance.stop();
  }
}
