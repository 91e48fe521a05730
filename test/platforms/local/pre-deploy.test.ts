import { expect, it } from "vitest";
import { bareApp, setUp } from "./harness.js";

const SHOP = "postgres://db.example.com/shop";
const BILLING = "postgres://db.example.com/billing";

it.for([
  [{}, {}, undefined],
  [{}, { preDeployCommand: "./migrate" }, "`pre-deploy-command`"],
  [{ Procfile: "release: ./migrate" }, {}, "the `release` line of the Procfile"],
  [{ Procfile: "release: ./migrate" }, { startCommand: "./serve" }, "the `release` line of the Procfile"],
] as const)("with %j and %j, a preview's pre-deploy command is set in %s", async ([files, settings, setIn]) => {
  const { host, intend } = await setUp();
  const intent = await intend({ ...bareApp(), ...files }, settings, { DATABASE_URL: SHOP, GREETING: "hello" });
  expect(await host.preview("feature").findPreDeploy(intent)).toEqual(
    setIn && { setIn, literals: new Map([["DATABASE_URL", SHOP]]), ofProduction: new Map() },
  );
});

it("knows the databases of all production's apps, under whatever name", async () => {
  const { host, app, intend } = await setUp();
  const production = host.production();
  await production.store.create(["billing"]);
  for (const [name, url] of Object.entries({ shop: SHOP, billing: BILLING })) {
    const set = new Map([["DATABASE_URL", url]]);
    await (await production.app({ ...app, name })).writeVariables({ set, remove: [], managedNames: [] });
  }
  const found = await host.preview("feature").findPreDeploy(await intend(bareApp(), { preDeployCommand: "./migrate" }));
  expect(new Set(found.ofProduction.values())).toEqual(new Set([SHOP, BILLING]));
});
