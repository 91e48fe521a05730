// A real Git repository, a fake GitHub and one platform, with Branchline run between them as a runner would run it.
//
//   const world = await createWorld({ platform: "railway" });
//   const opened = world.openPr({ files: sampleApp({ version: "v2" }) });
//   const preview = await world.run(opened, { env: "GREETING=hello" });
//   expect(preview.outputs.outcome, preview.log).toBe("deployed");
//   expect(await fetchText(preview.outputs.url)).toBe("v2");
//   expect(world.comments(opened.pr)).toEqual([expect.stringContaining("Preview ready")]);
//
//   const job = await world.start(world.push(opened.pr, sampleApp({ version: "v3" })), {}, { bundle: true });
//   await job.kill();
//   await job.post();
//
//   const merged = world.merge(opened.pr);
//   await Promise.all([world.run(merged), world.run(merged.push)]);
//   const status = await world.cli(["status", "--json"]);
//
// The events are in events.ts. `world.fixture` is the platform's side, and `world.github` is GitHub's; both have a
// `server` with a request log and an `intercept` for faults. A world ends with its test; a script calls `dispose`.

import { mkdirSync, mkdtempSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import type { Envelope } from "../../src/report/schema.js";
import { type FakeGitHub, type Pull, startFakeGitHub, WORKFLOW_LOGIN } from "../fakes/github/index.js";
import { cleanUp, onCleanup, removeFolder, temporaryFolder } from "./cleanup.js";
import { Activity, type PullRequestEvent, type WithPush, type WorkflowEvent } from "./events.js";
import type { Execution, Exit, Settings } from "./execution.js";
import { fetchText } from "./fetch-text.js";
import type { Fixture, FixtureOptions } from "./fixture.js";
import { SHORT_PATH } from "./git.js";
import { loadSource } from "./in-process.js";
import { FIXTURES, type FixtureOf, type PlatformName } from "./platforms.js";
import { createRepository, type Files, inFolder, REPOSITORY, type TestRepository } from "./repository.js";
import { Runner, type RunningJob, type RunOptions, type StepResult, withEnvelope } from "./runner.js";
import { sampleApp } from "./sample-app.js";

export { fetchText } from "./fetch-text.js";
export { BOTH_KINDS, PLATFORM_NAMES, type PlatformName } from "./platforms.js";
export { inFolder, short } from "./repository.js";
export { sampleApp } from "./sample-app.js";

export interface WorldOptions<Name extends PlatformName> {
  platform: Name;
  /** The apps that the platform's project has. By default one, `shop`, at the repository's root. */
  apps?: FixtureOptions["apps"];
  /** The whole first commit on `main`. By default a sample app, at `v1`, in each app's folder. */
  files?: Files;
  /** For every run, on top of the fixture's. */
  inputs?: Settings;
  /** The name of the platform's project. By default `shop`, which is the repository's. */
  project?: string;
  /** Serve GitHub's API as GitHub Enterprise Server does. */
  enterprise?: boolean;
  /** Give every run and every app a process. By default both take place in this one, and runs use the source. */
  bundle?: boolean;
  /** `run` includes the post step. */
  post?: boolean;
}

export interface CliOptions {
  /** By default the repository's own work tree, on `main` until `repository.checkout` moves it. */
  cwd?: string;
  /** Run in a fresh clone of this branch instead. */
  branch?: string;
  env?: Settings;
  /** Passed as flags after `args`, on top of the world's. `false` passes none at all. */
  inputs?: Settings | false;
  bundle?: boolean;
}

export type RunResult = StepResult & { post?: StepResult };
/** `envelope` is what `--json` printed. */
export type CliResult = Exit & { readonly envelope: Envelope };

export class World<PlatformFixture extends Fixture = Fixture> extends Activity {
  private readonly runner: Runner;
  private readonly cleanups: (() => unknown)[];

  constructor(
    /** A scratch folder that holds everything of this world's. */
    readonly folder: string,
    repository: TestRepository,
    github: FakeGitHub,
    readonly fixture: PlatformFixture,
    readonly inputs: Settings,
    private readonly options: Pick<WorldOptions<PlatformName>, "bundle" | "post">,
  ) {
    super(repository, github);
    this.runner = new Runner(folder, repository, github, { ...createMachine(folder), ...fixture.env });
    this.cleanups = [() => removeFolder(folder), () => github.close(), () => fixture.close(), () => this.runner.stop()];
  }

  /** A whole job. */
  async run(event: WorkflowEvent, inputs: Settings = {}, options: RunOptions = {}): Promise<RunResult> {
    const job = await this.start(event, inputs, options);
    return (options.post ?? this.options.post)
      ? Object.assign(await job.result, { post: await job.post() })
      : job.end();
  }

  /** Merges a new pull request with these files, and runs the job of its `closed` event. */
  async release(files: Files, inputs: Settings = {}): Promise<RunResult & { merged: WithPush<PullRequestEvent> }> {
    const merged = this.merge(this.openPr({ files }).pr);
    return Object.assign(await this.run(merged, inputs), { merged });
  }

  /** What production answers. */
  async inProduction(app?: string): Promise<string> {
    return fetchText(await this.fixture.productionUrl(app));
  }

  /** The next attempt of the same run, with the event as it was then. */
  rerun({ job: { event, inputs, options } }: StepResult): Promise<RunResult> {
    return this.run(event, inputs, { ...options, attempt: options.attempt + 1 });
  }

  start(event: WorkflowEvent, inputs: Settings = {}, options: RunOptions = {}): Promise<RunningJob> {
    const { runId = this.github.nextId(), attempt = 1, bundle = this.options.bundle } = options;
    const secrets = event.isUntrusted && { token: "" };
    const all = { ...this.inputs, ...secrets, ...inputs };
    return this.runner.start({ event, inputs: all, options: { ...options, runId, attempt, bundle } });
  }

  async cli(args: string[], options: CliOptions = {}): Promise<CliResult> {
    const exit = await (await this.startCli(args, options)).exit;
    return withEnvelope(exit, exit.stdout, exit.stdout + exit.stderr);
  }

  async startCli(args: string[], options: CliOptions = {}): Promise<Execution> {
    const { cwd, branch, env = {}, inputs = {}, bundle = this.options.bundle } = options;
    const folder = branch ? join(mkdtempSync(join(this.folder, "clone-")), "shop") : this.repository.root;
    if (branch) await this.repository.shallowClone(folder, this.repository.head(branch), branch);
    const flags = Object.entries(inputs ? { ...this.inputs, ...inputs } : {})
      .filter(([name, value]) => value !== undefined && !args.includes(`--${name}`))
      .map(([name, value]) => (value === "true" ? `--${name}` : `--${name}=${value}`));
    return this.runner.execute("cli", [...args, ...flags], cwd ?? folder, env, bundle);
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
  // Now, so that it does not count towards the first run's time.
  if (!options.bundle) await loadSource();
  const folder = temporaryFolder();
  const scratch = join(folder, "platform");
  mkdirSync(scratch);
  const repository = createRepository(files, join(folder, "shop"));
  const checkout = repository.root;
  const fixture = (await FIXTURES[platform]({
    checkout,
    repository: REPOSITORY,
    scratch,
    project,
    apps,
    processes: options.bundle,
  })) as FixtureOf<Name>;
  const github = await startFakeGitHub({ checkout, ...REPOSITORY, enterprise });
  // Unless a test says otherwise, it waits neither for `bake-time` nor for npm to start the app.
  const start = platform === "local" && !options.bundle ? "node server.js" : undefined;
  const inputs = { "bake-time": "0s", "start-command": start, ...fixture.inputs, ...options.inputs };
  const world = new World(folder, repository, github, fixture, inputs, options);
  onCleanup(() => world.dispose());
  return world;
}

/** How each app of a run ended, by its name. */
export const outcomesOf = (run) =>
  Object.fromEntries(run.envelope.result.apps.map(({ name, outcome }) => [name, outcome]));

/** The environment of a clean machine, whose home and temporary folder go with the world. */
function createMachine(folder: string): Settings {
  const [home, temporary] = [join(folder, "home"), join(folder, "tmp")];
  for (const path of [home, temporary]) mkdirSync(path);
  writeFileSync(join(home, ".npmrc"), "offline=true\naudit=false\nfund=false\nupdate-notifier=false\n");
  const { PATHEXT, SystemRoot, ComSpec } = process.env;
  const folders = { HOME: home, USERPROFILE: home, TMPDIR: temporary, TEMP: temporary, TMP: temporary };
  return { PATH: SHORT_PATH, PATHEXT, SystemRoot, ComSpec, ...folders, GIT_CONFIG_NOSYSTEM: "1" };
}
