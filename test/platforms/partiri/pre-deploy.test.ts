import { describe, expect, it } from "vitest";
import { configFile, marked, type Release, save, setUp, type World } from "./harness.js";

const PRODUCTION = "postgres://app:hunter2secret@db.example.com/shop";
const STAGING = "postgres://app:hunter2secret@staging.example.com/shop";
const MIGRATE = "node migrate.js";

/** Also sees that the answer takes no request after `inspect`. */
async function findPreDeploy(world: World, wanted: Release = {}) {
  const target = (await world.start()).host.preview("feature", 12);
  const app = world.appOf(wanted);
  await target.inspect([app]);
  const requests = world.fake.server.requests.length;
  const variables = new Map(Object.entries(wanted.variables ?? {}));
  const found = await target.findPreDeploy?.({ app, variables, source: undefined });
  expect(world.fake.server.requests).toHaveLength(requests);
  return found;
}

describe("the pre-deploy command of a paid preview", () => {
  const withCommand = ({ fake }: World) => (fake.service("web").fields.pre_deploy_command = MIGRATE);

  it.each<[string, (world: World) => unknown, Release, string | undefined]>([
    ["is none by default", () => {}, {}, undefined],
    ["comes from the input first", withCommand, { settings: { preDeployCommand: "true" } }, "`pre-deploy-command`"],
    ["is copied from production", withCommand, {}, "the production service web"],
    ["is not copied to an image", withCommand, { settings: { image: "shop:1" } }, undefined],
    [
      "comes from the file, for an app with no service",
      (world) => save(world, configFile(world, { name: "api", extra: `pre_deploy_command: "${MIGRATE}"` })),
      { app: "api" },
      ".partiri.jsonc",
    ],
    [
      "is the preview's own, if nothing overwrites that",
      ({ fake }) => fake.addService({ ...marked("feature", "acme/shop", "api"), pre_deploy_command: MIGRATE }),
      { app: "api" },
      `the preview's service ${marked("feature", "acme/shop", "api").name}`,
    ],
    [
      "is none once production has dropped it",
      ({ fake }) => fake.addService({ ...marked("feature"), pre_deploy_command: MIGRATE }),
      {},
      undefined,
    ],
  ])("%s", async (_name, arrange, wanted, setIn) => {
    const world = await setUp();
    await arrange(world);
    expect((await findPreDeploy(world, wanted))?.setIn).toBe(setIn);
  });

  it("gets the declared connection strings on top of the preview's stored ones, and none of production's", async () => {
    const world = await setUp();
    withCommand(world);
    world.fake.service("web").fields.env = [{ key: "MAIN_URL", value: PRODUCTION }];
    const { name, env } = marked("feature");
    const stored = ["DATABASE_URL", "DIRECT_URL"].map((key) => ({ key, value: PRODUCTION }));
    await world.fake.addService({ name, env: [...env, ...stored] });

    const found = await findPreDeploy(world, { variables: { DATABASE_URL: STAGING, GREETING: "hello" } });
    expect(Object.fromEntries(found.literals)).toEqual({ DATABASE_URL: STAGING, DIRECT_URL: PRODUCTION });
    expect(Object.fromEntries(found.ofProduction)).toEqual({ MAIN_URL: PRODUCTION });
  });
});

describe("Partiri's own preview", () => {
  const connections = new Map([["DATABASE_URL", PRODUCTION]]);
  const found = { setIn: "the production service web", ofProduction: connections };

  it.each([
    ["runs no command if production has none", null, true, undefined],
    ["runs production's command with the shared secrets", MIGRATE, true, { ...found, literals: connections }],
    ["gives the command nothing if they are not shared", MIGRATE, false, { ...found, literals: new Map() }],
  ])("%s", async (_name, pre_deploy_command, sharesSecrets, expected) => {
    const world = await setUp();
    const parent = Object.assign(world.fake.service("web"), { sharesSecrets });
    const env = [{ key: "DATABASE_URL", value: PRODUCTION }];
    Object.assign(parent.fields, world.fake.github.connection, { previews_enabled: true, pre_deploy_command, env });
    expect(await findPreDeploy(world)).toEqual(expected);
  });
});
