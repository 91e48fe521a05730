import { existsSync, mkdirSync, mkdtempSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { parse } from "yaml";
import type { Envelope } from "../../src/report/schema.js";
import type { FakeGitHub } from "../fakes/github/index.js";
import type { WorkflowEvent } from "./events.js";
import type { Entry, Execution, Exit, Settings } from "./execution.js";
import { InProcessRun } from "./in-process.js";
import { BundleProcess } from "./process.js";
import type { TestRepository } from "./repository.js";

const ACTION_FILE = join(import.meta.dirname, "../../action.yml");
const DECLARED: Record<string, { default?: unknown }> = parse(readFileSync(ACTION_FILE, "utf8")).inputs;

export interface RunOptions {
  /** `false` leaves the workspace empty; a commit is checked out in place of the event's. */
  checkout?: false | string;
  /** The step's `env`. It outranks the runner's own variables. */
  env?: Settings;
  /** Earlier steps of the job: they may change the workspace. */
  prepare?(workspace: string): unknown;
  /** Give several jobs the same one to make them legs of a matrix. */
  runId?: number;
  attempt?: number;
  /**
   * Start the bundle, for what needs a process: a signal, a kill, or Node's own settings. By default, as the world.
   * With `main-step`, the post step runs from the source.
   */
  bundle?: boolean | "main-step";
  /** Include the post step in `World.run`. By default, as the world. */
  post?: boolean;
}

export interface Job {
  event: WorkflowEvent;
  inputs: Settings;
  options: RunOptions & { runId: number; attempt: number };
}

export interface StepResult extends Exit {
  outputs: Record<string, string>;
  /** The `result` output. Reading it throws, with the log, if the step set none. */
  readonly envelope: Envelope;
  summary: string;
  /** What it saved for the post step. */
  state: Record<string, string>;
  /** The values that it asked the runner to mask. */
  masks: string[];
  /** Both streams less the mask commands: what a reader of the run would see if nothing were masked. */
  log: string;
  workspace: string;
  job: Job;
}

export interface RunningJob {
  /** The action's step, once its process has ended. */
  result: Promise<StepResult>;
  signal(name: NodeJS.Signals): void;
  waitForOutput(pattern: string | RegExp): Promise<void>;
  /** Whichever step is running. */
  kill(): Promise<StepResult>;
  /** Waits for the step, runs the post step and ends the run. Never calling it is a lost runner. */
  post(): Promise<StepResult>;
  /** As `post`, with no post step. A step that ends by itself leaves that only the comment to check again. */
  end(): Promise<StepResult>;
}

/** Runs Branchline as a GitHub runner would. Every job has a folder of its own, so jobs may overlap. */
export class Runner {
  private readonly executions: Execution[] = [];
  private readonly unfinishedJobs = new Map<number, number>();
  private isStopped = false;

  constructor(
    private readonly folder: string,
    private readonly repository: TestRepository,
    private readonly github: FakeGitHub,
    /** What every process on this machine gets. */
    private readonly machine: Settings,
  ) {}

  async start(job: Job): Promise<RunningJob> {
    const { event, options } = job;
    const { runId, attempt } = options;
    const run = { status: "in_progress" as "in_progress" | "completed", attempt };
    this.github.runs.set(runId, run);
    this.countJobs(runId, 1);

    const folder = mkdtempSync(join(this.folder, "job-"));
    const workspace = join(folder, "shop");
    for (const path of [workspace, join(folder, "temp")]) mkdirSync(path);
    writeFileSync(join(folder, "event.json"), JSON.stringify(event.payload));
    if (options.checkout !== false) {
      const branch = options.checkout ? undefined : /^refs\/heads\/(.+)/.exec(event.ref)?.[1];
      await this.repository.shallowClone(workspace, options.checkout ?? event.sha, branch);
    }
    await options.prepare?.(workspace);

    const main = this.startStep("action", job, folder, {});
    let running = main;
    const end = (result: StepResult) => {
      if (this.countJobs(runId, -1) === 0) this.github.runs.set(runId, { ...run, status: "completed" });
      return result;
    };
    return {
      result: main.result,
      end: () => main.result.then(end),
      signal: (name) => main.child.signal(name),
      waitForOutput: (pattern) => main.child.waitForOutput(pattern),
      kill() {
        running.child.signal("SIGKILL");
        return running.result;
      },
      post: async () => {
        const state = Object.entries((await main.result).state).map(([name, value]) => [`STATE_${name}`, value]);
        running = this.startStep("post", job, folder, Object.fromEntries(state));
        return end(await running.result);
      },
    };
  }

  execute(entry: Entry, args: string[], cwd: string, env: Settings, bundle?: boolean): Execution {
    if (this.isStopped) throw new Error("The world has ended.");
    const child = new (bundle ? BundleProcess : InProcessRun)(entry, args, cwd, { ...this.machine, ...env });
    this.executions.push(child);
    return child;
  }

  async stop(): Promise<void> {
    this.isStopped = true;
    await Promise.allSettled(this.executions.map((child) => child.stop()));
  }

  private countJobs(runId: number, change: number): number {
    const count = (this.unfinishedJobs.get(runId) ?? 0) + change;
    this.unfinishedJobs.set(runId, count);
    return count;
  }

  private startStep(entry: Entry, job: Job, folder: string, state: Settings) {
    const workspace = join(folder, "shop");
    const file = (kind: string) => join(folder, `${entry}.${kind}`);
    const files = ["OUTPUT", "STATE", "STEP_SUMMARY", "ENV", "PATH"].map((kind) => {
      writeFileSync(file(kind), "");
      return [`GITHUB_${kind}`, file(kind)];
    });
    const env = { ...this.environment(job, folder), ...Object.fromEntries(files), ...state, ...job.options.env };
    const { bundle } = job.options;
    const child = this.execute(entry, [], workspace, env, bundle === "main-step" ? entry === "action" : bundle);
    const result = child.exit.then((exit): StepResult => {
      const read = (kind: string) => (existsSync(file(kind)) ? readFileSync(file(kind), "utf8") : "");
      const outputs = parseFileCommands(read("OUTPUT"));
      const mask = /^::add-mask::(.*?)\r?\n/gm;
      const log = exit.stdout.replace(mask, "") + exit.stderr;
      const masks = [...exit.stdout.matchAll(mask)].map(([, value = ""]) => decodeURIComponent(value));
      const written = { outputs, summary: read("STEP_SUMMARY"), state: parseFileCommands(read("STATE")) };
      return withEnvelope({ ...exit, ...written, masks, log, workspace, job }, outputs.result, log);
    });
    return { child, result };
  }

  private environment({ event, inputs, options }: Job, folder: string): Settings {
    const { github } = this;
    const given = Object.entries(inputs).filter(([, value]) => value !== undefined);
    const all = {
      ...defaultInputs(event.isUntrusted ? github.readOnlyToken : github.token),
      ...Object.fromEntries(given),
    };
    const hasOidc = github.permissions["id-token"] === "write" && !event.isUntrusted;
    return {
      ...Object.fromEntries(Object.entries(all).map(([name, value]) => [`INPUT_${name.toUpperCase()}`, value])),
      CI: "true",
      GITHUB_ACTIONS: "true",
      GITHUB_ACTION: "__branchline",
      GITHUB_WORKFLOW: "Deploy",
      GITHUB_JOB: "deploy",
      GITHUB_ACTOR: event.actor,
      GITHUB_TRIGGERING_ACTOR: options.attempt > 1 ? "octocat" : event.actor,
      GITHUB_EVENT_NAME: event.name,
      GITHUB_EVENT_PATH: join(folder, "event.json"),
      GITHUB_REF: event.ref,
      GITHUB_REF_NAME: event.ref.replace(/^refs\/\w+\//, ""),
      GITHUB_REF_TYPE: event.ref.startsWith("refs/tags/") ? "tag" : "branch",
      GITHUB_HEAD_REF: event.branches?.head ?? "",
      GITHUB_BASE_REF: event.branches?.base ?? "",
      GITHUB_SHA: event.sha,
      GITHUB_REPOSITORY: github.fullName,
      GITHUB_REPOSITORY_ID: String(github.id),
      GITHUB_REPOSITORY_OWNER: github.owner,
      GITHUB_RUN_ID: String(options.runId),
      GITHUB_RUN_ATTEMPT: String(options.attempt),
      GITHUB_SERVER_URL: github.server.url,
      GITHUB_API_URL: github.apiUrl,
      GITHUB_GRAPHQL_URL: github.graphqlUrl,
      GITHUB_WORKSPACE: join(folder, "shop"),
      RUNNER_TEMP: join(folder, "temp"),
      ACTIONS_ID_TOKEN_REQUEST_URL: hasOidc ? github.idTokenUrl : undefined,
      ACTIONS_ID_TOKEN_REQUEST_TOKEN: hasOidc ? github.idTokenRequestToken : undefined,
    };
  }
}

/** Not enumerable, so that printing or comparing a result never throws. */
export function withEnvelope<T extends object>(result: T, json: string | undefined, log: string) {
  const get = () => {
    if (json?.startsWith("{")) return JSON.parse(json);
    throw new Error(`The run gave no envelope. It printed:\n${log}`);
  };
  return Object.defineProperty(result, "envelope", { get }) as T & { readonly envelope: Envelope };
}

/** The runner sets a variable for every declared input, empty where there is no default. */
function defaultInputs(githubToken: string): Settings {
  const evaluate = (expression: string, name: string) => {
    if (name === "github.token") return githubToken;
    throw new Error(`The test runner cannot evaluate ${expression} in action.yml.`);
  };
  const defaultOf = (name: string) => String(DECLARED[name]?.default ?? "").replace(/\${{\s*(.*?)\s*}}/g, evaluate);
  return Object.fromEntries(Object.keys(DECLARED).map((name) => [name, defaultOf(name)]));
}

/** `name=value` lines and `name<<DELIMITER` blocks. The last of a name wins. */
function parseFileCommands(text: string): Record<string, string> {
  const entries = text.replaceAll("\r\n", "\n").matchAll(/^([^=\n]+?)(?:<<(.+)\n([\s\S]*?)\n\2|=(.*))$/gm);
  return Object.fromEntries([...entries].map(([, name, , block, line]) => [name, block ?? line]));
}
