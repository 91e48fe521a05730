import { setTimeout as delay } from "node:timers/promises";
import { eventually } from "../../shared/writes.js";
import type { Launch } from "../api/schemas.js";
import { appendToLog } from "../resources/log-file.js";
import { Instance } from "./instance.js";
import { isListening } from "./loopback.js";

const DRAIN_MS = 30_000;
const WAKE = { firstMs: 20, mostMs: 100, forMs: 30_000 };
/** In a row, as on Railway. A run of a minute starts the count anew. */
const MOST_RESTARTS = 10;
const STEADY_MS = 60_000;
const FIRST_BACKOFF_MS = 250;
const LONGEST_BACKOFF_MS = 30_000;

/** One release's replicas: it restarts them, lets them sleep and shares out the requests. */
export class RunningRelease {
  /** How a replica first ended unasked, or the release was stopped. */
  ending: string | undefined;
  tookTraffic = false;
  private readonly replicas = new Map<number, Instance>();
  /** By port: the replicas that are to be started again, until they listen. */
  private readonly restarting = new Map<number, Promise<void>>();
  private state: "candidate" | "live" | "asleep" | "retired" | "stopped" = "candidate";
  private transition: Promise<unknown> = Promise.resolve();
  private idleTimer: NodeJS.Timeout | undefined;
  private requests = 0;
  private turn = 0;

  constructor(
    readonly id: string,
    readonly ports: readonly number[],
    private readonly launch: Launch,
    private readonly logFile: string,
  ) {
    for (const port of ports) this.spawn(port);
  }

  /** Whether it runs, or will run again by itself. */
  get isUp(): boolean {
    return this.state !== "stopped" && (this.state === "asleep" || this.replicas.size + this.restarting.size > 0);
  }

  /** The process groups of the replicas that run. */
  get pids(): number[] {
    return [...this.replicas.values()].flatMap(({ pid, ending }) => (pid && !ending ? pid : []));
  }

  goLive(): void {
    this.state = "live";
    this.tookTraffic = true;
    const { sleepAfterMs } = this.launch;
    if (sleepAfterMs) this.idleTimer = setTimeout(() => this.fallAsleep(), sleepAfterMs);
  }

  /** Counts a request as under way until the returned function is called. */
  hold(): () => void {
    this.requests++;
    return () => {
      this.idleTimer?.refresh();
      if (--this.requests === 0 && this.state === "retired") void this.stop();
    };
  }

  /** The port of the replica whose turn it is, once one is awake. */
  async choosePort(): Promise<number | undefined> {
    if (this.state === "asleep") this.wake();
    await this.transition;
    const ready = [...this.replicas.values()].filter(({ port, ending }) => !ending && !this.restarting.has(port));
    return ready[this.turn++ % ready.length]?.port;
  }

  /** Stops once the requests under way have been answered. */
  retire(): void {
    if (this.state === "live") this.state = "retired";
    setTimeout(() => this.stop(), this.requests === 0 ? 0 : DRAIN_MS);
  }

  async stop(): Promise<void> {
    this.state = "stopped";
    clearTimeout(this.idleTimer);
    await Promise.all([this.stopReplicas(), this.transition]);
    this.ending ??= "was stopped";
  }

  private spawn(port: number, restarts = 0): Instance {
    const instance = new Instance(port, this.launch, this.logFile);
    const startedAt = Date.now();
    this.replicas.set(port, instance);
    void instance.ended.then(() => this.onEnd(instance, Date.now() - startedAt > STEADY_MS ? 0 : restarts));
    return instance;
  }

  private onEnd(instance: Instance, restarts: number): void {
    const { port } = instance;
    if (this.replicas.get(port) !== instance) return;
    this.replicas.delete(port);
    this.ending ??= instance.ending;
    const { restartPolicy } = this.launch;
    const isDue =
      restartPolicy === "always" || (restartPolicy === "on-failure" && instance.hasFailed && restarts < MOST_RESTARTS);
    if (!isDue || this.state !== "live") return;
    appendToLog(this.logFile, [`Branchline: the app ${instance.ending}, and is started again.`]);
    const restart = delay(Math.min(FIRST_BACKOFF_MS * 2 ** restarts, LONGEST_BACKOFF_MS)).then(async () => {
      if (this.state === "live") await awaitListening(this.spawn(port, restarts + 1));
      if (this.restarting.get(port) === restart) this.restarting.delete(port);
    });
    this.restarting.set(port, restart);
  }

  private fallAsleep(): void {
    if (this.requests + this.restarting.size > 0) return void this.idleTimer?.refresh();
    if (this.state !== "live" || !this.isUp) return;
    this.state = "asleep";
    this.transition = this.stopReplicas();
    this.replicas.clear();
  }

  private wake(): void {
    this.transition = this.transition.then(async () => {
      if (this.state !== "asleep") return;
      this.state = "live";
      await Promise.all(this.ports.map((port) => awaitListening(this.spawn(port))));
    });
  }

  private stopReplicas(): Promise<unknown> {
    return Promise.all([...this.replicas.values()].map((replica) => replica.stop()));
  }
}

async function awaitListening(instance: Instance): Promise<void> {
  await eventually(async () => instance.ending !== undefined || (await isListening(instance.port)), WAKE);
  if (instance.ending) await instance.ended;
}
