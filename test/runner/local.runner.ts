import { expect, test } from "vitest";
import { SHOP_INPUTS, shopWithOrders } from "../support/postgres.js";
import { createWorld, fetchText, short, type World } from "../support/world.js";
import { runWorkflow } from "./act.js";
import { adopt, fromInit, fromReadme } from "./workflows.js";

const MIGRATION = "UPDATE orders SET item = upper(item)";

async function setUp(readWorkflow: (world: World) => string | Promise<string>) {
  const world = await createWorld({ platform: "local", files: shopWithOrders("v1"), bundle: true });
  const inputs = { platform: "local", token: undefined, ...SHOP_INPUTS };
  adopt(world, await readWorkflow(world), inputs, "/env/DATABASE_URL");
  return world;
}

async function openAndPush(world: World) {
  const opened = world.openPr({ files: shopWithOrders("opened") });
  const first = await runWorkflow(world, opened);
  expect([first.exitCode, first.steps], first.log).toEqual([0, { main: "success", post: "success" }]);
  expect(first.outputs).toMatchObject({ outcome: "deployed", "error-code": "" });
  const { url } = first.outputs;
  expect(await fetchText(url)).toBe("opened: sample");
  expect(first.summary).toContain(url);

  // Branchline made this password up, so the runner hides it only if Branchline asks.
  const { password } = new URL(await fetchText(`${url}/env/DATABASE_URL`));
  expect(first.printedLater).toContain("***");
  expect(JSON.stringify([first.log, first.summary, first.outputs])).not.toContain(password);

  const second = await runWorkflow(world, world.push(opened.pr, shopWithOrders("pushed", MIGRATION)));
  expect([second.exitCode, second.outputs], second.log).toMatchObject([0, { outcome: "deployed", url }]);
  // The migration has reached the seeded row, and no second seed has added another.
  expect(await fetchText(url)).toBe("pushed: SAMPLE");
  return { pr: opened.pr, url };
}

test.for([
  ["the README", fromReadme],
  ["init for a hosted platform", (world) => fromInit(world, "railway")],
])("the workflow from %s takes a pull request and its database to production on `local`", async ([, readWorkflow]) => {
  const world = await setUp(readWorkflow);
  const { pr, url } = await openAndPush(world);
  expect(world.comments(pr)).toEqual([expect.stringContaining(`**Preview ready** for \`${short(pr.headSha)}\``)]);

  const merged = world.merge(pr);
  const closing = await runWorkflow(world, merged);
  expect([closing.exitCode, closing.outputs], closing.log).toMatchObject([0, { outcome: "skipped" }]);
  expect(await world.fixture.productionUrl()).toBeUndefined();

  const promotion = await runWorkflow(world, merged.push);
  expect([promotion.exitCode, promotion.steps], promotion.log).toEqual([0, { main: "success", post: "success" }]);
  expect(promotion.outputs).toMatchObject({ outcome: "promoted", url: await world.fixture.productionUrl() });
  // Production has the table, and was not seeded.
  expect([await world.inProduction(), await world.fixture.previews()]).toEqual(["pushed: ", []]);
  await expect(fetchText(url)).rejects.toThrow();
  expect(world.comments(pr)).toEqual([expect.stringContaining(`**In production** at \`${short(merged.sha)}\``)]);
});

test("the workflow from init for `local` tries a pull request without GitHub, and no merge starts it", async () => {
  const world = await setUp((world) => fromInit(world, "local"));
  const { pr } = await openAndPush(world);
  expect(world.github.server.requests).toEqual([]);

  const merged = world.merge(pr);
  for (const event of [merged, merged.push]) await expect(runWorkflow(world, event)).rejects.toThrow("would not start");
});
