import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "vitest";
import { BranchlineError } from "../../../src/errors/error.js";
import { partiri } from "../../../src/platforms/partiri/index.js";
import { previewServiceName, writeOwnershipTag } from "../../../src/platforms/partiri/ownership.js";
import type { PlatformContext } from "../../../src/platforms/platform.js";
import type { App, AppSettings, Target } from "../../../src/platforms/target.js";
import { startPartiriFixture } from "../../fakes/partiri/fixture.js";
import type { FakeRequest, Interceptor } from "../../fakes/server.js";
import { onCleanup, temporaryFolder } from "../../support/cleanup.js";
import { platformContext } from "../../support/context.js";
import { createRepository, REPOSITORY } from "../../support/repository.js";
import { type SampleApp, sampleApp } from "../../support/sample-app.js";

export const UNPAID = {
  options: { productionEnvironment: undefined, baseEnvironment: undefined, database: false, allowPaidPreviews: false },
};

export const GONE = "11111111-2222-3333-4444-555555555555";

export type World = Awaited<ReturnType<typeof setUp>>;

export interface Release {
  app?: string;
  settings?: AppSettings;
  variables?: Record<string, string>;
  commit?: string;
  mayFollow?: boolean;
}

/** A repository with `main` and `feature` at v1, and a project on the fake with a service for each app. */
export async function setUp(apps = ["web"]) {
  const scratch = temporaryFolder();
  const repository = createRepository(sampleApp());
  const checkout = repository.root;
  repository.git("branch", "feature");

  const options = {
    checkout,
    scratch,
    repository: REPOSITORY,
    project: "shop",
    apps: apps.map((name) => ({ name, path: "." })),
  };
  const fixture = await startPartiriFixture(options);
  const { fake } = fixture;
  onCleanup(() => fixture.close());

  /** A run of its own, which shares nothing with any other. */
  async function start(overrides: Partial<PlatformContext> = {}) {
    const { context, log } = platformContext(fixture, options, { appFolders: [checkout], ...overrides });
    const platform = await partiri.connect(context);
    return { context, log, platform, host: platform.openProject(fake.projects[0]) };
  }

  function appOf({ app = "web", settings = {} }: Release = {}): App {
    const id = [...fake.services.values()].find(({ fields }) => fields.name === app)?.id;
    return { name: app, id, folder: checkout, settings };
  }

  async function plan(target: Target, wanted: Release = {}) {
    const intent = {
      app: appOf(wanted),
      variables: new Map(Object.entries(wanted.variables ?? {})),
      source: undefined,
    };
    await target.inspect([intent.app]);
    return { intent, ...(await target.preflight([intent])) };
  }

  /** Drives a target as a run does, up to the start of the deploy. */
  async function begin(target: Target, wanted: Release = {}) {
    const { intent } = await plan(target, wanted);
    await target.open([intent]);
    const set = intent.variables;
    const hosted = await target.app(intent.app);
    if (set.size > 0) await hosted.writeVariables({ set, remove: [], managedNames: [...set.keys()] });
    const commit = wanted.commit ?? repository.head(target.role === "production" ? "main" : "feature");
    return hosted.deploy({
      ...intent,
      stamp: { commit, fingerprint: "0".repeat(32) },
      mayFollow: wanted.mayFollow ?? false,
    });
  }

  return {
    fixture,
    fake,
    checkout,
    repository,
    push: (branch: string, app: SampleApp) => repository.commit(branch, sampleApp(app)),
    start,
    appOf,
    plan,
    begin,
    release: async (target: Target, wanted: Release = {}) => (await begin(target, wanted)).wait(),
    production: async (overrides: Partial<PlatformContext> = {}) => (await start(overrides)).host.production(),
    preview: async (overrides: Partial<PlatformContext> = {}) => (await start(overrides)).host.preview("feature"),
    /** Runs `interceptor` in place of the first request like "POST /services". */
    once(route: RegExp, interceptor: Interceptor) {
      let isSpent = false;
      fake.server.intercept = (request, handle) => {
        if (isSpent || !route.test(describe(request))) return handle();
        isSpent = true;
        return interceptor(request, handle);
      };
    },
    requests: (route: RegExp) => fake.server.requests.filter((request) => route.test(describe(request))),
  };
}

/** The name and the mark of a branch's preview. */
export function marked(branch: string, repository = "acme/shop", app = "web") {
  const mark = { repository, branch, app };
  return { name: previewServiceName(mark), env: [{ key: "BRANCHLINE_PREVIEW", value: writeOwnershipTag(mark) }] };
}

/** The file as CLI 0.5.1 writes it, or with `prefix` as 0.2.0 and 0.4.0 do. */
export function configFile(
  { fake }: World,
  { prefix = "", id = null as string | null, name = "web", extra = "" } = {},
) {
  return `{
  // Written by the Partiri CLI
  "id": ${JSON.stringify(id)},
  ${prefix}workspace: '${fake.workspaces[0].id}',
  ${prefix}project: '${fake.projects[0].id}',
  "service": {
    "name": "${name}", "deploy_type": "webservice", "runtime": "node", "root_path": ".",
    "repository_url": "git@github.com:acme/shop.git", "repository_branch": "main", "registry_url": "",
    "build_command": "node build.js", "run_command": "node server.js", /* sizes */
    "${prefix}region": "${fake.regions[0].id}", "${prefix}pod": "${fake.pods[3].id}", ${extra}
  },
}`;
}

export function save(world: World, content: string | Buffer) {
  writeFileSync(join(world.checkout, ".partiri.jsonc"), content);
}

function describe({ method, url }: FakeRequest) {
  return `${method} ${url.pathname}`;
}

export async function served(where: { url?: string } | object, path = "/") {
  return (await fetch(`${"url" in where && where.url}${path}`)).text();
}

/** The code and explanation of the error that `work` must end in. */
export async function failureOf(work: Promise<unknown>) {
  const error = await work.then(
    () => undefined,
    (thrown) => thrown,
  );
  expect(error).toBeInstanceOf(BranchlineError);
  return { code: error.code, ...(error as BranchlineError).details };
}
