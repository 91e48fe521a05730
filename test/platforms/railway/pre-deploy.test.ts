import { describe, expect, test } from "vitest";
import type { PreviewTarget } from "../../../src/platforms/target.js";
import { sampleApp } from "../../support/sample-app.js";
import { type RunOptions, setUp, withOptions } from "./harness.js";

const OUTSIDE = "postgres://shop:hunter2hunter2@db.example.com/shop";
const settings = { preDeployCommand: "npm run migrate" };
const deploy = { preDeployCommand: ["npm run migrate"] };
const PROCFILE = { Procfile: "web: node server.js\nrelease: npm run migrate\n" };

async function setUpShop(files = {}) {
  const world = await setUp(["web"], { ...sampleApp(), ...files });
  const web = world.fake.addService("web", { variables: { DATABASE_URL: OUTSIDE } });
  async function find(run: RunOptions = {}) {
    const { target, intents } = await world.begin("feature", run);
    const before = world.fake.server.requests.length;
    const found = await (target as PreviewTarget).findPreDeploy?.(intents[0]);
    return { found, requests: world.fake.server.requests.length - before };
  }
  return { ...world, web, find };
}

describe("a Railway preview's pre-deploy command", () => {
  const json = (content: object) => ({ "railway.json": JSON.stringify(content) });
  const cleared = { deploy: { preDeployCommand: [] } };

  test.for([
    ["the input", {}, {}, { settings }, "`pre-deploy-command`"],
    ["the base's service", {}, { deploy }, {}, "web in production"],
    ["railway.json", json({ deploy }), {}, {}, "railway.json"],
    ["railway.toml", { "railway.toml": '[deploy]\npreDeployCommand = "migrate"' }, {}, {}, "railway.toml"],
    ["the file's `pr` section", json({ environments: { pr: { deploy } } }), {}, {}, "railway.json"],
    ["the base's section", json({ environments: { production: { deploy } } }), {}, {}, "railway.json"],
    ["a file whose `pr` section may not apply", json({ deploy, environments: { pr: cleared } }), {}, {}, "railway"],
    ["the service, under a file that clears it", json(cleared), { deploy }, {}, "web in production"],
    ["a custom file", { "ops/web.json": JSON.stringify({ deploy }) }, { configFile: "/ops/web.json" }, {}, "ops/web"],
    ["the Procfile", PROCFILE, { build: { builder: "NIXPACKS" } }, {}, "Procfile"],
  ] as const)("is found in %s", async ([, files, config, run, setIn]) => {
    const { web, find } = await setUpShop(files);
    Object.assign(web.config, config);
    expect((await find(run)).found).toMatchObject({
      setIn: expect.stringContaining(setIn),
      literals: new Map([["DATABASE_URL", OUTSIDE]]),
    });
  });

  test.for([
    ["no command", {}, {}],
    ["another environment's section", json({ environments: { staging: { deploy } } }), {}],
    ["a Procfile that Railpack reads", PROCFILE, { build: { builder: "RAILPACK" } }],
    ["a Procfile beside a Dockerfile", { ...PROCFILE, Dockerfile: "FROM node" }, {}],
  ] as const)("is not found with %s", async ([, files, config]) => {
    const { web, find } = await setUpShop(files);
    Object.assign(web.config, config);
    expect((await find()).found).toBeUndefined();
  });

  test("is the preview's own once that exists", async () => {
    const { release, find } = await setUpShop();
    expect(await find()).toEqual({ found: undefined, requests: 0 });
    await release("feature", { settings });
    expect((await find()).found?.setIn).toContain("web in feature");
  });

  test("costs no request where the app has a database of its own", async () => {
    const { fake, release, find } = await setUpShop();
    fake.addDatabase();
    fake.addPooler();
    const run = { settings, variables: { DATABASE_URL: "${{PgBouncer.DATABASE_URL}}" } };
    const free = { found: expect.objectContaining({ literals: new Map() }), requests: 0 };
    expect(await find(run)).toEqual(free);
    await release("feature", run);
    expect(await find(run)).toEqual(free);
  });

  test.for(["${{shared.OUTSIDE}}", "${{api.OUTSIDE}}", "${{PgBouncer.DATABASE_URL}}"])(
    "gets a literal address through %s",
    async (DATABASE_URL) => {
      const { fake, find } = await setUpShop();
      fake.production.shared.OUTSIDE = { value: OUTSIDE };
      fake.addService("api", { variables: { OUTSIDE } });
      fake.addPooler("web").setVariables({ UPSTREAM_URL: OUTSIDE });
      const { found } = await find({ settings, variables: { DATABASE_URL } });
      expect(found?.literals).toEqual(new Map([["DATABASE_URL", OUTSIDE]]));
    },
  );

  test("is compared with production's addresses from another base", async () => {
    const { fake, find } = await setUpShop();
    fake.addDatabase().tcpProxy = { domain: "tram.proxy.rlwy.net", port: 41234 };
    fake.addService("web", {}, fake.project.addEnvironment("staging"));
    const variables = { DATABASE_URL: "postgres://u:p@tram.proxy.rlwy.net:41234/railway" };
    const { found } = await find({ settings, variables, context: withOptions({ baseEnvironment: "staging" }) });
    expect([...(found?.ofProduction.values() ?? [])]).toEqual([
      "postgresql://shop@db.example.com/shop",
      "postgresql://tram.proxy.rlwy.net:41234/railway",
    ]);
  });
});
