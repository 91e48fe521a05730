import { createHash } from "node:crypto";
import { truncateSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { writeFiles } from "../source/checkout.js";
import { deployCapped, expectRefusal } from "../support/small-heap.js";
import { createWorld } from "../support/world.js";

const [MIB, GIB] = [2 ** 20, 2 ** 30];
const linesOf = (count, line) => Array.from({ length: count }, (_, n) => line(n)).join("\n");
const ALIAS_BOMB = `a0: &a0 [x]\n${linesOf(30, (n) => `a${n + 1}: &a${n + 1} [${`*a${n},`.repeat(9)}]`)}`;
const MERGE_BOMB = `a0: &a0 {x: y}\n${linesOf(30, (n) => `a${n + 1}: &a${n + 1} {<<: [${`*a${n},`.repeat(9)}]}`)}`;
const ENV_FILE = { apps: "shop: { env-file: .env }" };
const MEMBER = { path: "web" };

/** A number stands for a sparse file of that size. */
async function worldWith(files = {}) {
  const world = await createWorld({ platform: "railway" });
  const { root } = world.repository;
  for (const [path, content] of Object.entries({ "web/package.json": "{}", ...files })) {
    writeFiles(root, { [path]: typeof content === "number" ? "" : content });
    if (typeof content === "number") truncateSync(join(root, path), content);
  }
  return world;
}

describe("on a small heap, and before anything changes", () => {
  test.for([
    ["over 1 MiB of variable text", "variableBytes", ENV_FILE, { ".env": `A=${"x".repeat(MIB)}` }],
    ["an env file of 8 GiB", "variableBytes", ENV_FILE, { ".env": 8 * GIB }],
    ["2,001 variables", "variables", { env: linesOf(2001, (n) => `V${n}=1`) }],
    ["101 apps", "apps", { apps: linesOf(101, (n) => `app${n}:`) }],
    ["20,000 apps", "apps", { apps: linesOf(20_000, (n) => `${n.toString(36)}:`) }],
    ["over 2 GiB of source in two files", "sourceBytes", {}, { a: GIB, b: GIB }],
    ["a source file of 100 GiB", "sourceBytes", {}, { a: 100 * GIB }],
    ["YAML nested by brackets", "yamlDepth", { apps: "[".repeat(100_000) }],
    ["YAML whose aliases multiply", "yamlAliases", { purge: ALIAS_BOMB }],
    ["YAML whose merges multiply", "yamlAliases", { apps: MERGE_BOMB }],
    ["a workspace file whose aliases multiply", "yamlAliases", MEMBER, { "pnpm-workspace.yaml": ALIAS_BOMB }],
    [
      "a workspace file nested by indents",
      "yamlDepth",
      MEMBER,
      { "pnpm-workspace.yaml": linesOf(1400, (n) => `${" ".repeat(n)}a:`) },
    ],
    ["a workspace file of 20 MiB", "yamlBytes", MEMBER, { "pnpm-workspace.yaml": "- a\n".repeat(5 * MIB) }],
  ])("%s is refused", async ([, limit, inputs, files]) => {
    await expectRefusal(await worldWith(files), limit, inputs);
  });

  test("a reply over 32 MiB is refused", async () => {
    const world = await worldWith();
    world.fixture.server.intercept = async () => ({ text: " ".repeat(32 * MIB + 1) });
    await expectRefusal(world, "replyBytes");
  });

  test("2,000 secrets of nearly 1 MiB in all are accepted, and ignored files do not count", async () => {
    const secret = (n) => createHash("shake256", { outputLength: 381 }).update(`${n}`).digest("base64");
    const files = { ".env": linesOf(2000, (n) => `KEY_${n}=${secret(n)}`), ".gitignore": "*.iso", "a.iso": 3 * GIB };
    const { envelope } = await deployCapped(await worldWith(files), { ...ENV_FILE, "dry-run": "true" });
    expect(envelope).toMatchObject({ outcome: "planned" });
    expect(envelope.result.apps[0].variables.added).toHaveLength(2000);
  });
});
