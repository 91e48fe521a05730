// A real Git repository, a fake GitHub and one platform, with the bundle run between them as a runner would run it.
//
//   const world = await createWorld({ platform: "railway" });
//   const opened = world.openPr({ files: sampleApp({ version: "v2" }) });
//   const preview = await world.run(opened, { env: "GREETING=hello" });
//   expect(preview.outputs.outcome, preview.log).toBe("deployed");
//   expect(await fetchText(preview.outputs.url)).toBe("v2");
//   expect(world.comments(opened.pr)).toEqual([expect.stringContaining("Preview ready")]);
//
//   const job = await world.start(world.push(opened.pr, sampleApp({ version: "v3" })));
//   await job.kill();
//   await job.post();
//
//   const merged = world.merge(opened.pr);
//   await Promise.all([world.run(merged), world.run(merged.push)]);
//   const status = await world.cli(["status", "--json"]);
//
// The events are in events.ts. `world.stage` is the platform's side, and `world.github` is GitHub's; both have a
// `server` with a request log and an `intercept` for faults. A world ends with its test; a script calls `dispose`.
import { mkdirSync, mkdtempSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import type { Envelope } from "../../src/report/report.js";
import { type FakeGitHub, type Pull, startFakeGitHub, WORKFLOW_LOGIN } from "../fakes/github/index.js";
import { cleanUp, onCleanup, removeFolder, temporaryFolder } from "./cleanup.js";
import { Activity, type PullRequestEvent, type WithPush, type WorkflowEvent } from "./events.js";
import { fetchText } from "./fetch-text.js";
import type { BundleProcess, Exit, Settings } from "./process.js";
import { createRepository, type Files, inFolder, REPOSITORY, type TestRepository } from "./repository.js";
import { Runner, type RunningJob, type RunOptions, type StepResult, withEnvelope } from "./runner.js";
import { sampleApp } from "./sample-app.js";
import type { Stage, StageOptions } from "./stage.js";
import { type PlatformName, STAGES, type StageOf } from "./stages.js";

export { fetchText } from "./fetch-text.js";
export { inFolder, short } from "./repository.js";
export { sampleApp } from "./sample-app.js";
export { PLATFORM_NAMES, type PlatformName } from "./stages.js";

export interface WorldOptions<Name extends PlatformName> {
  platform: Name;
  /** The apps that the platform's project has. By default one, `shop`, at the repository's root. */
  apps?: StageOptions["apps"];
  /** The whole first commit on `main`. By default a sample app, at `v1`, in each app's folder. */
  files?: Files;
  /** For every run, on top of the stage's. */
  inputs?: Settings;
  /** The name of the platform's project. By default `shop`, which is the repository's. */
  project?: string;
  /** Serve GitHub's API as GitHub Enterprise Server does. */
  enterprise?: boolean;
}

export interface CliOptions {
  /** By default the repository's own work tree, on `main` until `repository.checkout` moves it. */
  cwd?: string;
  /** Run in a fresh clone of this branch instead. */
  branch?: string;
  env?: Settings;
  /** Passed as flags after `args`, on top of the world's. `false` passes none at all. */
  inputs?: Settings | false;
}

export type RunResult = StepResult & { post: StepResult };
/** `envelope` is what `--json` printed. */
export type CliResult = Exit & { readonly envelope: Envelope };

export class World<PlatformStage extends Stage = Stage> extends Activity {
  private readonly runner: Runner;
  private readonly cleanups: (() => unknown)[];

  constructor(
    /** A scratch folder that holds everything of this world's. */
    readonly folder: string,
    repository: TestRepository,
    github: FakeGitHub,
    readonly stage: PlatformStage,
    readonly inputs: Settings,
  ) {
    super(repository, github);
    this.runner = new Runner(folder, repository, github, { ...createMachine(folder), ...stage.env });
    this.cleanups = [() => removeFolder(folder), () => github.close(), () => stage.close(), () => this.runner.stop()];
  }

  /** A whole job: the action's step, then its post step. */
  async run(event: WorkflowEvent, inputs: Settings = {}, options: RunOptions = {}): Promise<RunResult> {
    const job = await this.start(event, inputs, options);
    return Object.assign(await job.result, { post: await job.post() });
  }

  /** Merges a new pull request with these files, and runs the job of its `closed` event. */
  async release(files: Files, inputs: Settings = {}): Promise<RunResult & { merged: WithPush<PullRequestEvent> }> {
    const merged = this.merge(this.openPr({ files }).pr);
    return Object.assign(await this.run(merged, inputs), { merged });
  }

  /** What production answers. */
  async inProduction(app?: string): Promise<string> {
    return fetchText(await this.stage.productionUrl(app));
  }

  /** The next attempt of the same run, with the event as it was then. */
  rerun({ job: { event, inputs, options } }: StepResult): Promise<RunResult> {
    return this.run(event, inputs, { ...options, attempt: options.attempt + 1 });
  }

  start(event: WorkflowEvent, inputs: Settings = {}, options: RunOptions = {}): Promise<RunningJob> {
    const { runId = this.github.nextId(), attempt = 1 } = options;
    const secrets = event.isUntrusted && { token: "" };
    const all = { ...this.inputs, ...secrets, ...inputs };
    return this.runner.start({ event, inputs: all, options: { ...options, runId, attempt } });
  }

  async cli(args: string[], options: CliOptions = {}): Promise<CliResult> {
    const exit = await (await this.startCli(args, options)).exit;
    return withEnvelope(exit, exit.stdout, exit.stdout + exit.stderr);
  }

  async startCli(args: string[], { cwd, branch, env = {}, inputs = {} }: CliOptions = {}): Promise<BundleProcess> {
    const folder = branch ? join(mkdtempSync(join(this.folder, "clone-")), "shop") : this.repository.root;
    if (branch) await this.repository.shallowClone(folder, this.repository.head(branch), branch);
    const flags = Object.entries(inputs ? { ...this.inputs, ...inputs } : {})
      .filter(([name, value]) => value !== undefined && !args.includes(`--${name}`))
      .map(([name, value]) => (value === "true" ? `--${name}` : `--${name}=${value}`));
    return this.runner.spawn("cli.js", [...args, ...flags], cwd ?? folder, env);
  }

  /** What the workflow's token wrote on the pull request, less the hidden state. `github.comments` has everything. */
  comments(pr: Pull | number): string[] {
    const number = typeof pr === "number" ? pr : pr.number;
    return this.github.comments
      .filter((comment) => comment.pr === number && comment.author === WORKFLOW_LOGIN)
      .map(({ body }) => body.replace(/^<!-- branchline.*?-->\n?/, ""));
  }

  /** Ends every process and socket, and removes the folder. */
  dispose(): Promise<void> {
    return cleanUp(this.cleanups);
  }
}

export async function createWorld<Name extends PlatformName>(options: WorldOptions<Name>) {
  const { platform, apps = [{ name: "shop", path: "" }], project = "shop", enterprise } = options;
  const files =
    options.files ?? Object.assign({}, ...apps.map(({ name, path }) => inFolder(path, sampleApp({ name }))));
  const folder = temporaryFolder();
  const scratch = join(folder, "platform");
  mkdirSync(scratch);
  const repository = createRepository(files, join(folder, "shop"));
  const checkout = repository.root;
  const stage = (await STAGES[platform]({ checkout, repository: REPOSITORY, scratch, project, apps })) as StageOf<Name>;
  const github = await startFakeGitHub({ checkout, ...REPOSITORY, enterprise });
  const world = new World(folder, repository, github, stage, { ...stage.inputs, ...options.inputs });
  onCleanup(() => world.dispose());
  return world;
}

/** The environment of a clean machine, whose home and temporary folder go with the world. */
function createMachine(folder: string): Settings {
  const [home, temporary] = [join(folder, "home"), join(folder, "tmp")];
  for (const path of [home, temporary]) mkdirSync(path);
  writeFileSync(join(home, ".npmrc"), "offline=true\naudit=false\nfund=false\nupdate-notifier=false\n");
  const { PATH, PATHEXT, SystemRoot, ComSpec } = process.env;
  const folders = { HOME: home, USERPROFILE: home, TMPDIR: temporary, TEMP: temporary, TMP: temporary };
  return { PATH, PATHEXT, SystemRoot, ComSpec, ...folders, GIT_CONFIG_NOSYSTEM: "1" };
}
