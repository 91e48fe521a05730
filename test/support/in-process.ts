// Runs an entry point from src/ inside the test's process, which saves starting the bundle. None of our code
// is replaced: each run only sees a `process` of its own, so runs can overlap.

// It listens for signals as it loads. Loaded inside a run, it would take that run's SIGTERM for this process's.
import "proper-lockfile";
import { AsyncLocalStorage } from "node:async_hooks";
import { Console } from "node:console";
import { EventEmitter } from "node:events";
import { join } from "node:path";
import { Writable } from "node:stream";
import { pathToFileURL } from "node:url";
import { once } from "../../src/system/promises.js";
import { DIST } from "./context.js";
import { type Entry, Execution, type Settings } from "./execution.js";

const OWN_PARTS = ["env", "argv", "cwd", "stdout", "stderr", "on", "exit"] as const;
type OwnParts = Partial<Record<(typeof OWN_PARTS)[number], unknown>> & { stdout: Writable; stderr: Writable };
const ownParts = new AsyncLocalStorage<OwnParts & { console: Console }>();

for (const [owner, name] of [...OWN_PARTS.map((name) => [process, name] as const), [globalThis, "console"] as const]) {
  let shared: unknown = owner[name];
  Object.defineProperty(owner, name, {
    configurable: true,
    get: () => ownParts.getStore()?.[name] ?? shared,
    set(value) {
      shared = value;
    },
  });
}

/** Runs `work` with those parts of `process` replaced, and with a `console` that writes to its streams. */
export function withOwnProcess<T>(parts: OwnParts, work: () => T): T {
  return ownParts.run({ ...parts, console: new Console(parts.stdout, parts.stderr) }, work);
}

/** On demand, so that a script which only starts the bundle does not wait for it. */
export const loadSource = once(async () => ({
  ...(await import("../../src/entry/action.js")),
  ...(await import("../../src/entry/cli/index.js")),
}));

export class InProcessRun extends Execution {
  private readonly signals = new EventEmitter();

  constructor(entry: Entry, args: string[], cwd: string, env: Settings) {
    super();
    if (env.NODE_OPTIONS) throw new Error("`NODE_OPTIONS` needs a process. Set `bundle`.");
    // The processes that a run starts, such as the router, come from the bundle.
    const script = join(DIST, "index.js");
    const stream = (name: "stdout" | "stderr") =>
      new Writable({
        write: (chunk, _encoding, done) => {
          this.print(name, String(chunk));
          done();
        },
      });
    const parts = {
      env: Object.fromEntries(Object.entries(env).filter(([, value]) => value !== undefined)),
      argv: [process.execPath, script, ...args],
      cwd: () => cwd,
      stdout: stream("stdout"),
      stderr: stream("stderr"),
      on: (event: string, listener: () => void) =>
        EventEmitter.prototype.on.call(event.startsWith("SIG") ? this.signals : process, event, listener),
      exit: (code: number) => this.end(code),
    };
    loadSource()
      .then((main) => withOwnProcess(parts, () => main[entry](pathToFileURL(script).href)))
      .catch((error) => this.fail(error));
  }

  signal(name: NodeJS.Signals): void {
    throw new Error(`${name} needs a process. Set \`bundle\`.`);
  }

  async stop(): Promise<void> {
    this.signals.emit("SIGTERM");
    await this.exit;
  }
}
