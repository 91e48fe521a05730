import { mkdirSync } from "node:fs";
import { join } from "node:path";
import { PLATFORMS } from "../../src/platforms/index.js";
import type { Platform, PlatformContext } from "../../src/platforms/platform.js";
import type { Rollout } from "../../src/platforms/rollout.js";
import type { App, AppIntent, Target } from "../../src/platforms/target.js";
import { loadSource } from "../../src/source/load.js";
import { onCleanup, temporaryFolder } from "../support/cleanup.js";
import { platformContext } from "../support/context.js";
import { GIT_ENVIRONMENT } from "../support/git.js";
import { FIXTURES, type PlatformName } from "../support/platforms.js";
import { createRepository, REPOSITORY } from "../support/repository.js";
import { type SampleApp, sampleApp } from "../support/sample-app.js";

export const PRODUCTION = "main";

/** Where reports of a hosted platform disagree, we have to be right either way. */
export const SUBJECTS = PLATFORMS.flatMap((definition) =>
  (definition.hostsOnThisMachine ? [false] : [false, true]).map((otherReports) => ({
    definition,
    otherReports,
    title: `${definition.name}${otherReports ? ", by the other reports," : ""}`,
  })),
);

export interface RunOptions {
  /** Committed to the branch first. */
  app?: SampleApp;
  variables?: Record<string, string>;
  serviceSettings?: App["serviceSettings"];
  /** Act as another repository that deploys to the same project. */
  repositoryKey?: string;
}

/** A platform with one project and one app, reached only through its definition. */
export async function setUpPlatform(definition: Platform, otherReports = false, inputs = {}) {
  const folder = temporaryFolder();
  const repository = createRepository(sampleApp(), join(folder, "shop"));
  const scratch = join(folder, "platform");
  mkdirSync(scratch);
  const apps = [{ name: "shop", path: "" }];
  const options = { checkout: repository.root, repository: REPOSITORY, scratch, project: "shop", apps, otherReports };
  // The reports differ in the API alone, so real processes are needed only once.
  const fixture = await FIXTURES[definition.name as PlatformName]({ ...options, processes: !otherReports });
  onCleanup(() => fixture.close());

  function connect(overrides: Partial<PlatformContext> = {}, repositoryKey?: string) {
    const { context } = platformContext(fixture, options, overrides);
    Object.assign(context.options, inputs);
    if (repositoryKey) context.repository.key = repositoryKey;
    return definition.connect(context);
  }

  async function openProject(repositoryKey?: string) {
    const platform = await connect({}, repositoryKey);
    const project = (await platform.listProjects()).find(({ name }) => name === options.project);
    // Where projects belong to a repository, another repository has to make its own.
    return platform.openProject(project ?? (await platform.createProject(options.project)));
  }

  /** A new run on the branch, which remembers nothing of earlier ones. It has read and checked, but changed nothing. */
  async function begin(
    branch: string,
    { app: change, variables = {}, serviceSettings, repositoryKey }: RunOptions = {},
  ) {
    if (change || !repository.find(branch)) repository.commit(branch, sampleApp(change));
    repository.checkout(branch);
    const { root } = repository;
    const host = await openProject(repositoryKey);
    const id = (await host.listApps()).find(({ name }) => name === "shop")?.id;
    const app: App = { name: "shop", id, folder: root, settings: {}, serviceSettings };
    const source = await loadSource({
      root,
      appFolder: root,
      watch: [],
      ignoreFiles: definition.ignoreFiles,
      environment: GIT_ENVIRONMENT,
    });
    const intent: AppIntent = { app, variables: new Map(Object.entries(variables)), source };
    const target: Target = branch === PRODUCTION ? host.production() : host.preview(branch);
    const [state] = await target.inspect([app]);
    const preflight = await target.preflight([intent]);
    const commit = repository.head(branch);
    const stamp = { commit, fingerprint: commit.slice(0, 32) };

    const open = async () => (await target.open([intent]))[0];
    async function deploy() {
      await open();
      const managedNames = Object.keys(variables);
      const hosted = await target.app(app);
      if (managedNames.length > 0) await hosted.writeVariables({ set: intent.variables, remove: [], managedNames });
      return hosted.deploy({ ...intent, stamp, mayFollow: false });
    }
    return { target, app, state, preflight, stamp, open, deploy };
  }

  /** Takes a change all the way to the stable address. */
  async function release(branch: string, runOptions: RunOptions) {
    const run = await begin(branch, runOptions);
    const rollout = await run.deploy();
    return { ...run, rollout, url: await takeLive(rollout) };
  }

  return { fixture, connect, openProject, begin, release };
}

export async function takeLive(rollout: Rollout): Promise<string | undefined> {
  const verdict = await rollout.wait();
  if (verdict.state === "staged") return verdict.switchTraffic();
  if (verdict.state === "live") return verdict.url;
  throw new Error(`The release did not come up: ${JSON.stringify(verdict)}`);
}
