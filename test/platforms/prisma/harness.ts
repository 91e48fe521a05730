import { join } from "node:path";
import type { PlatformContext } from "../../../src/platforms/platform.js";
import { prisma } from "../../../src/platforms/prisma/index.js";
import type { Rollout } from "../../../src/platforms/rollout.js";
import type { AppIntent, AppSettings } from "../../../src/platforms/target.js";
import { HOUR_MS } from "../../fakes/prisma/compute.js";
import { startPrismaFixture } from "../../fakes/prisma/fixture.js";
import type { FakeReply, FakeRequest } from "../../fakes/server.js";
import { sourceIn } from "../../source/checkout.js";
import { onCleanup, temporaryFolder } from "../../support/cleanup.js";
import { platformContext } from "../../support/context.js";
import { createRepository, type Files, REPOSITORY } from "../../support/repository.js";

export const BRANCH = "feat/cart";

/** An app with no build script and nothing to install, since most of these tests are not about building. */
export const SERVER: Files = {
  "index.js": `Bun.serve({ fetch: (request) => new Response(process.env[new URL(request.url).pathname.slice(1)] ?? "unset") });`,
};

export interface RunOptions extends Partial<PlatformContext> {
  database?: boolean;
  /** By default one, `shop`. */
  apps?: { name?: string; variables?: Record<string, string>; settings?: AppSettings }[];
}

export async function setUp(files: Files = { ...SERVER, "package.json": '{"main":"index.js"}' }) {
  const scratch = temporaryFolder();
  const repository = createRepository(files, join(scratch, "shop"));
  const { root } = repository;
  const options = {
    checkout: root,
    repository: REPOSITORY,
    scratch,
    project: "shop",
    apps: [{ name: "shop", path: "" }],
  };
  const fixture = await startPrismaFixture(options);
  onCleanup(() => fixture.close());
  const { fake, project } = fixture;
  fake.compute.stoppingMs.preview = HOUR_MS;

  /** A new run, which remembers nothing of earlier ones. */
  async function connect({ database = false, apps: _, ...overrides }: RunOptions = {}) {
    const { context, log } = platformContext(fixture, options, overrides);
    context.options.database = database;
    const platform = await prisma.connect(context);
    return { context, log, platform, host: platform.openProject(project) };
  }

  /** Goes as far as the preflight. `main` is production. */
  async function begin(branch: string, runOptions: RunOptions = {}) {
    const run = await connect(runOptions);
    const source = await sourceIn(root).load();
    const intents = (runOptions.apps ?? [{}]).map(
      ({ name = "shop", variables = {}, settings = {} }): AppIntent => ({
        app: { name, id: undefined, folder: root, settings },
        variables: new Map(Object.entries(variables)),
        source,
      }),
    );
    const target = branch === "main" ? run.host.production() : run.host.preview(branch);
    const states = await target.inspect(intents.map(({ app }) => app));
    const preflight = await target.preflight(intents);
    const hosted = await target.app(intents[0].app);

    async function open() {
      await target.open(intents);
      await Promise.all(
        intents.map(async ({ app, variables: set }) =>
          (await target.app(app)).writeVariables({ set, remove: [], managedNames: [...set.keys()] }),
        ),
      );
    }
    const start = () =>
      hosted.deploy({ ...intents[0], stamp: { commit: undefined, fingerprint: "0".repeat(32) }, mayFollow: false });
    const deploy = () => open().then(start);
    return { ...run, target, hosted, intents, states, preflight, open, start, deploy };
  }

  /** Answers 500 to the first request for each of these routes, after letting it take effect. */
  function loseReplies(...patterns: RegExp[]) {
    const pending = new Set(patterns);
    fake.server.intercept = async (request, handle) => {
      const reply = await handle();
      const pattern = [...pending].find((pattern) => pattern.test(routeOf(request)));
      return pattern && pending.delete(pattern) ? { status: 500 } : reply;
    };
    return pending;
  }

  /** Takes a release all the way to the stable address. */
  async function release(branch: string, runOptions: RunOptions = {}) {
    const run = await begin(branch, runOptions);
    const rollout = await run.deploy();
    return { ...run, rollout, id: String(rollout.id), url: await takeLive(rollout) };
  }

  /** Answers these requests with success, and does nothing. */
  function ignore(pattern: RegExp, data?: unknown) {
    fake.server.intercept = async (request, handle) =>
      pattern.test(routeOf(request)) ? (data ? { json: { data } } : { status: 204 }) : handle();
  }

  /** After each of these writes, the lists that were read before it give their old answer for a second. */
  function showLate(pattern: RegExp) {
    const answers = new Map<string, FakeReply>();
    let endsAt = 0;
    fake.server.intercept = async (request, handle) => {
      const stale = Date.now() < endsAt && answers.get(request.url.href);
      if (stale && request.method === "GET") return stale;
      if (pattern.test(routeOf(request))) endsAt = Date.now() + 1000;
      const reply = await handle();
      if (request.method === "GET") answers.set(request.url.href, reply);
      return reply;
    };
  }

  const statuses = () => fake.compute.deployments.map(({ row }) => row.status);
  const branchId = (name = BRANCH) => fake.branches.find(({ gitName }) => gitName === name)?.id;
  const overrides = () => fake.variables.filter((row) => row.class === "preview").map(({ key }) => key);
  return {
    fixture,
    fake,
    project,
    repository,
    connect,
    begin,
    release,
    loseReplies,
    ignore,
    showLate,
    statuses,
    branchId,
    overrides,
  };
}

export function routeOf({ method, url }: FakeRequest): string {
  return `${method} ${url.pathname}`;
}

export async function takeLive(rollout: Rollout): Promise<string> {
  const verdict = await rollout.wait();
  if (verdict.state === "staged") return verdict.switchTraffic();
  throw new Error(`${JSON.stringify(verdict)}\n${(await rollout.evidence("run")).log}`);
}
