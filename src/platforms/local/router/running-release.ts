import { setTimeout as delay } from "node:timers/promises";
import { eventually } from "../../../http/writes.js";
import { sleep } from "../../../system/deadline.js";
import { spawnCommand } from "../../../system/shell.js";
import { appendToLog } from "../log-file.js";
import { APP_SHUTDOWN_MS, DRAIN_MS, RESTART_PACE, STEADY_MS, USAGE_SAMPLE_MS, WAKE } from "../timings.js";
import { isListening } from "./loopback.js";
import { isHeldByOther } from "./port-holder.js";
import { measureUsage, ProcessGroup } from "./processes.js";
import type { Launch } from "./protocol.js";

/** The policy `on-failure` gives up after this many restarts in a row, as on Railway. */
const MOST_RESTARTS = 10;

/** Runs the replicas of one release. It restarts them, lets them sleep and shares out the requests. */
export class RunningRelease {
  /** Says how the first replica to end by itself did so, or else that the release was stopped. */
  ending: string | undefined;
  tookTraffic = false;
  private readonly startedAt = Date.now();
  /** The replicas that run, by port. */
  private readonly replicas = new Map<number, ProcessGroup>();
  /** The ports whose replicas are being started again, until they listen. */
  private readonly restarting = new Map<number, Promise<void>>();
  /** The replicas that have been seen to hold their ports. */
  private readonly checked = new WeakSet<ProcessGroup>();
  private checking: Promise<void> | undefined;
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

  /** The release is up while it runs, or will run again by itself. */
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

  /** Returns the port of the replica whose turn it is, once one is awake. */
  async choosePort(): Promise<number | undefined> {
    if (this.state === "asleep") this.wake();
    await this.transition;
    await this.checkPorts();
    const ready = [...this.replicas].filter(([port, { ending }]) => !ending && !this.restarting.has(port));
    return ready[this.turn++ % ready.length]?.[0];
  }

  /** A port is free when it is chosen, but another program may take it first, and must not answer for the app. */
  checkPorts(): Promise<void> {
    this.checking ??= this.stopDisplacedReplicas().finally(() => {
      this.checking = undefined;
    });
    return this.checking;
  }

  /** Adds a line of the router's own to the release's log. */
  log(text: string): void {
    appendToLog(this.logFile, [`Branchline: ${text}`]);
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

  /** Logs the release's vCPUs and MB, now and for as long as it is up. */
  async logUsage(file: string): Promise<void> {
    for (let last = { at: this.startedAt, cpuSeconds: 0 }; this.isUp; await sleep(USAGE_SAMPLE_MS)) {
      const usage = await measureUsage(this.pids).catch(() => undefined);
      if (!usage) return;
      const now = { at: Date.now(), cpuSeconds: usage.cpuSeconds };
      // The total can fall, because a process that has ended no longer counts.
      const cpu = (Math.max(now.cpuSeconds - last.cpuSeconds, 0) * 1000) / Math.max(now.at - last.at, 1000);
      appendToLog(file, [`${cpu.toFixed(3)} ${Math.round(usage.kilobytes / 1024)}`]);
      last = now;
    }
  }

  private async stopDisplacedReplicas(): Promise<void> {
    for (const [port, replica] of [...this.replicas]) {
      if (this.checked.has(replica) || !replica.pid || !(await isListening(port))) continue;
      if (!(await isHeldByOther(port, replica.pid))) {
        this.checked.add(replica);
        continue;
      }
      this.ending ??= `was stopped, because another program had taken its port, ${port}`;
      this.log(`another program has taken port ${port}, so the app is stopped.`);
      await (this.state === "candidate" ? this.stop() : replica.stop("SIGTERM", APP_SHUTDOWN_MS));
    }
  }

  private spawn(port: number, restarts = 0): ProcessGroup {
    const { command, cwd, env } = this.launch;
    const child = spawnCommand(command, { cwd, env: { ...env, PORT: String(port) }, mergesOutput: true });
    const replica = new ProcessGroup(child, this.logFile);
    const startedAt = Date.now();
    this.replicas.set(port, replica);
    void replica.ended.then(() => this.onEnd(port, replica, Date.now() - startedAt > STEADY_MS ? 0 : restarts));
    return replica;
  }

  /** Starts a replica, and waits until it listens or has ended. */
  private async spawnAndWait(port: number, restarts = 0): Promise<void> {
    const replica = this.spawn(port, restarts);
    await eventually(async () => replica.ending !== undefined || (await isListening(port)), WAKE);
    if (replica.ending) await replica.ended;
  }

  private onEnd(port: number, replica: ProcessGroup, restarts: number): void {
    if (this.replicas.get(port) !== replica) return;
    this.replicas.delete(port);
    this.ending ??= replica.ending;
    const { restartPolicy } = this.launch;
    const isDue =
      restartPolicy === "always" || (restartPolicy === "on-failure" && replica.hasFailed && restarts < MOST_RESTARTS);
    if (!isDue || this.state !== "live") return;
    this.log(`the app ${replica.ending}, and is started again.`);
    const restart = delay(Math.min(RESTART_PACE.firstMs * 2 ** restarts, RESTART_PACE.mostMs)).then(async () => {
      if (this.state === "live") await this.spawnAndWait(port, restarts + 1);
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
      await Promise.all(this.ports.map((port) => this.spawnAndWait(port)));
    });
  }

  private stopReplicas(): Promise<unknown> {
    return Promise.all([...this.replicas.values()].map((replica) => replica.stop("SIGTERM", APP_SHUTDOWN_MS)));
  }
}
