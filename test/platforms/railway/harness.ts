import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { assert } from "vitest";
import type { PlatformContext, ProjectHost } from "../../../src/platforms/platform.js";
import { railway } from "../../../src/platforms/railway/index.js";
import type { Rollout } from "../../../src/platforms/rollout.js";
import type { AppSettings } from "../../../src/platforms/target.js";
import { loadSource } from "../../../src/source/load.js";
import { withDeadline } from "../../../src/system/deadline.js";
import { fieldsOf } from "../../fakes/railway/api.js";
import { startRailwayFixture } from "../../fakes/railway/fixture.js";
import type { Interceptor } from "../../fakes/server.js";
import { onCleanup, temporaryFolder } from "../../support/cleanup.js";
import { platformContext } from "../../support/context.js";
import { GIT_ENVIRONMENT } from "../../support/git.js";
import { REPOSITORY } from "../../support/repository.js";
import { sampleApp } from "../../support/sample-app.js";

export const COMMIT = "a1b2c3d4".repeat(5);

export interface RunOptions {
  /** Folders by app name. */
  apps?: Record<string, string>;
  settings?: AppSettings;
  variables?: Record<string, string>;
  fingerprint?: string;
  mayFollow?: boolean;
  context?: Partial<PlatformContext>;
}

/** Runs `work` as a run with that `timeout`. Our waits for Railway shrink with it, to a third at most. */
export function within<T>(ms: number, work: () => Promise<T>): Promise<T> {
  return withDeadline(ms, new AbortController().signal, work);
}

/** The context of a run with those options set. */
export function withOptions(options: Partial<PlatformContext["options"]>): Partial<PlatformContext> {
  const unset = { baseEnvironment: undefined, productionEnvironment: undefined };
  return { options: { ...unset, database: false, allowPaidPreviews: false, backup: false, yes: false, ...options } };
}

/** The project "shop" with those services. No process runs unless the test turns `runsNothing` off. */
export async function setUp(services = ["web"], files = sampleApp(), otherReports = false) {
  const scratch = temporaryFolder();
  const checkout = join(scratch, "checkout");
  const apps = services.map((name) => ({ name, path: "" }));
  const options = { checkout, scratch, repository: REPOSITORY, project: "shop", apps, otherReports };
  const fixture = await startRailwayFixture(options);
  onCleanup(() => fixture.close());
  const { fake } = fixture;
  fake.runsNothing = true;
  let runs = 0;

  function write(changes: Record<string, string>) {
    for (const [path, text] of Object.entries(changes)) {
      mkdirSync(dirname(join(checkout, path)), { recursive: true });
      writeFileSync(join(checkout, path), text);
    }
  }
  write(files);

  async function connect(overrides: Partial<PlatformContext> = {}) {
    const { context, log } = platformContext(fixture, options, overrides);
    return { context, log, platform: await railway.connect(context) };
  }

  /** Asks what the resolver asks when there is no `project` input. */
  async function openProject(overrides: Partial<PlatformContext> = {}) {
    const { platform, ...rest } = await connect(overrides);
    await platform.mappedProjects();
    const project = (await platform.listProjects()).find(({ name }) => name === "shop");
    assert(project);
    return { ...rest, platform, host: platform.openProject(project) };
  }

  async function intentsOf(host: ProjectHost, { settings = {}, variables = {}, apps = { web: "" } }: RunOptions) {
    const listed = await host.listApps();
    return Promise.all(
      Object.entries(apps).map(async ([name, path]) => {
        const folder = join(checkout, path);
        const source = settings.image
          ? undefined
          : await loadSource({
              root: checkout,
              appFolder: folder,
              watch: [],
              ignoreFiles: railway.ignoreFiles,
              environment: GIT_ENVIRONMENT,
            });
        const app = { name, id: listed.find((each) => each.name === name)?.id, folder, settings };
        return { app, source, variables: new Map(Object.entries(variables)) };
      }),
    );
  }

  /** A run that has read and checked. `main` is production. */
  async function begin(branch: string, run: RunOptions = {}) {
    const { host, ...rest } = await openProject(run.context);
    const intents = await intentsOf(host, run);
    const target = branch === "main" ? host.production() : host.preview(branch);
    const [state] = await target.inspect(intents.map(({ app }) => app));
    const preflight = await target.preflight(intents);
    const stamp = { commit: COMMIT, fingerprint: run.fingerprint ?? String(++runs).padStart(32, "f") };
    const open = () => target.open(intents);
    async function deploy(): Promise<Rollout[]> {
      await open();
      return Promise.all(
        intents.map(async (intent) => {
          const write = { set: intent.variables, remove: [], managedNames: [] };
          const hosted = await target.app(intent.app);
          if (intent.variables.size > 0) await hosted.writeVariables(write);
          return hosted.deploy({ ...intent, stamp, mayFollow: run.mayFollow ?? false });
        }),
      );
    }
    const [{ app }] = intents;
    return {
      ...rest,
      host,
      target,
      app,
      intents,
      hosted: await target.app(app),
      state,
      preflight,
      stamp,
      open,
      deploy,
    };
  }

  async function release(branch: string, run: RunOptions = {}) {
    const begun = await begin(branch, run);
    const rollouts = await begun.deploy();
    const verdicts = await Promise.all(rollouts.map((rollout) => rollout.wait()));
    return { ...begun, rollout: rollouts[0], verdict: verdicts[0], verdicts };
  }

  /** What `doctor` finds, for a step with those inputs. */
  async function check(run: RunOptions = {}) {
    const { host } = await openProject(run.context);
    return host.check(["web"], await intentsOf(host, run));
  }

  const sent = (field: string) => fake.server.requests.filter((request) => fieldsOf(request).includes(field));

  /** Stands in for the first request that holds `field`. */
  function interceptFirst(field: string, interceptor: Interceptor) {
    fake.server.intercept = (request, handle) => (request === sent(field)[0] ? interceptor(request, handle) : handle());
  }

  return { fixture, fake, write, connect, openProject, begin, release, check, sent, interceptFirst };
}
