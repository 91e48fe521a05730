import { spawn } from "node:child_process";
import { once } from "node:events";
import { request } from "node:http";
import { parse } from "node:path";
import { text } from "node:stream/consumers";
import { BranchlineError, describeError } from "../../../errors/error.js";
import { parseJson } from "../../../http/replies.js";
import { currentSignal, poll } from "../../../system/deadline.js";
import type { PlatformContext } from "../../platform.js";
import { removedMeanwhile, type Store } from "../state.js";
import { readStored, withLock } from "../storage.js";
import { ROUTER_REPLY_MS, START_PACE } from "../timings.js";
import { LOOPBACK } from "./loopback.js";
import { isRunning } from "./processes.js";
import { type Message, PROTOCOL_OF, RouterFile, Status } from "./protocol.js";

/** Sends a run's messages to the router of one target, and starts that router. */
export class RouterClient {
  constructor(
    private readonly store: Store,
    private readonly context: PlatformContext,
  ) {}

  /** Returns nothing if no router is running. */
  async send(message: Message): Promise<Status | undefined> {
    const router = await readStored(this.store.routerFile, RouterFile);
    if (!router || !isRunning(router.pid)) return undefined;
    const reply = await post(router, message).catch(() => currentSignal().throwIfAborted());
    if (reply?.status === 500 && message.do !== "report") throw routerFailed(reply.text);
    // After a reboot, some other program may hold both the pid and the port.
    return Status.safeParse(parseJson(reply?.text ?? "")).data;
  }

  /** Sees to it that the router runs and that every app has its address. */
  async open(): Promise<Status> {
    await withLock(this.store.folder, async () => {
      if (!(await this.store.read())) throw removedMeanwhile();
      if (!(await this.send({ do: "report" }))) await this.launch();
    });
    return this.require({ do: "open" });
  }

  async require(message: Message): Promise<Status> {
    const status = await this.send(message);
    if (status) return status;
    throw (await this.store.read()) ? routerFailed("It has stopped, and its apps with it.") : removedMeanwhile();
  }

  /** Refuses what a router from an earlier Branchline would drop, or could not understand. */
  async requireCurrent(feature: keyof typeof PROTOCOL_OF): Promise<void> {
    const status = await this.send({ do: "report" });
    if (!status || (status.protocol ?? 1) >= PROTOCOL_OF[feature]) return;
    throw new BranchlineError("FEATURE_UNAVAILABLE", {
      summary: `\`${feature}\` needs a newer router.`,
      why: "An earlier Branchline started the one that runs this target's apps.",
      fix: `Delete ${this.store.routerFile}, which stops them. \`resume\` or a deploy then starts a new router.`,
    });
  }

  private async launch(): Promise<void> {
    // The router outlives the run, so it holds none of the run's pipes or folders.
    const child = spawn(process.execPath, [this.context.daemonScript, "local", this.store.folder], {
      cwd: parse(this.store.folder).root,
      env: this.context.environment,
      stdio: "ignore",
      detached: true,
      windowsHide: true,
    });
    child.unref();
    await once(child, "spawn").catch((error: unknown) => {
      throw routerFailed(describeError(error));
    });
    const ask = (): Promise<Status | undefined> => {
      const ending = child.exitCode ?? child.signalCode;
      if (ending !== null) throw routerFailed(`\`node ${this.context.daemonScript}\` ended at once (${ending}).`);
      return this.send({ do: "report" });
    };
    await poll(ask, START_PACE);
  }
}

/** This does not use `Http`, because a message must never go through a proxy or be sent twice. */
function post({ port, token }: RouterFile, message: Message): Promise<{ status: number | undefined; text: string }> {
  const headers = { authorization: `Bearer ${token}` };
  const options = { host: LOOPBACK, port, method: "POST", headers, agent: false, timeout: ROUTER_REPLY_MS };
  return new Promise((resolve, reject) => {
    const call = request({ ...options, signal: currentSignal() }, (reply) =>
      text(reply).then((body) => resolve({ status: reply.statusCode, text: body }), reject),
    );
    call.on("error", reject).on("timeout", () => call.destroy());
    call.end(JSON.stringify(message));
  });
}

function routerFailed(why: string): BranchlineError {
  return new BranchlineError("PLATFORM_UNAVAILABLE", {
    summary: "The router of `local` failed.",
    why,
    fix: "Run it again, which starts a new router if need be.",
  });
}
