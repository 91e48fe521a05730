import { describe, expect, test } from "vitest";
import { checkoutOf, named } from "./checkout.js";
import { SAVED } from "./saved.js";

const json = (value) => `${JSON.stringify(value, null, 2)}\n`;
const GLOBS = ["apps/*", "packages/**"];
const PNPM = "packages:\n  - apps/*\n  - 'packages/**'\n  - '!**/fixtures/**'\n";
const WEB = { app: "apps/web" };

/** web → ui → tokens → ui again; api → db. */
function members(range = "*") {
  const member = (folder, manifest) => ({ [`${folder}/package.json`]: json(manifest), ...named(`${folder}/index.js`) });
  return {
    ...member("apps/web", { name: "web", dependencies: { "@shop/ui": range, react: "19" } }),
    ...member("apps/api", { name: "api", dependencies: { db: range } }),
    ...member("packages/ui", { name: "@shop/ui", devDependencies: { tokens: range } }),
    ...member("packages/design/tokens", { name: "tokens", peerDependencies: { "@shop/ui": range } }),
    ...member("packages/db", { name: "db" }),
  };
}
const NPM = { "package.json": json({ workspaces: GLOBS }), ...members() };

describe.each([
  ["npm", "package-lock.json", "^1.0.0", { "package.json": json({ workspaces: GLOBS }) }],
  ["Yarn", "yarn.lock", "workspace:^", { "package.json": json({ workspaces: { packages: GLOBS } }) }],
  ["pnpm", "pnpm-lock.yaml", "workspace:*", { "pnpm-workspace.yaml": PNPM }],
])("in a workspace of %s", (_manager, lockfile, range, root) => {
  const checkout = () => checkoutOf({ ...root, ...members(range), ...named(lockfile, "README.md") }, WEB);

  test.each([
    ["packages/ui/index.js", true],
    ["packages/design/tokens/index.js", true],
    [lockfile, true],
    ["tsconfig.base.json", true],
    [".npmrc", true],
    ["Dockerfile", true],
    ["patches/react.patch", true],
    ["scripts/README.md", true],
    ["security.js", true],
    ["apps/web/README.md", true],
    ["LICENSE", false],
    [".github/workflows/ci.yml", false],
    ["packages/db/index.js", false],
    ["apps/api/index.js", false],
    ["README.md", false],
  ])("%s counts as the app's content: %s", async (path, counts) => {
    expect(await checkout().notices({ [path]: "new" })).toBe(counts);
  });

  test("the app takes the root's files and every manifest, but no unrelated code", async () => {
    const { installPath, files } = await checkout().load();
    const unrelated = ["apps/api/index.js", "packages/db/index.js"];
    const expected = [...Object.keys({ ...root, ...members() }), lockfile, "README.md"];
    expect(installPath).toBe("");
    expect(files.map(({ path }) => path)).toEqual(expected.filter((path) => !unrelated.includes(path)).sort());
  });
});

test.each([
  "workspace:db@*",
  "npm:db@1",
  "workspace:../../packages/db",
  "file:../../packages/db/",
  "link:..\\..\\packages\\db",
  "../../packages/db",
])("the range %s finds a member under another name", async (range) => {
  const files = { ...NPM, "apps/web/package.json": json({ dependencies: { store: range } }) };
  expect(await checkoutOf(files, WEB).notices({ "packages/db/index.js": "new" })).toBe(true);
});

test.each([
  ["apps/web/src/a.ts", 'import { find } from "db/queries";', true],
  ["apps/web/a.cjs", "require('db')", true],
  ["apps/web/src/a.vue", 'await import("../../../packages/db/index.js")', true],
  ["apps/web/tsconfig.json", '{ "paths": { "~db/*": ["../../packages/db/*"] } }', true],
  ["packages/ui/a.js", 'export * from "db";', true],
  ["apps/web/a.js", 'import "api";', true],
  ["apps/web/a.js", 'const name = "db"; import "db-tools"; import "./db"; import "../../../../db";', false],
  ["apps/web/notes.md", 'import "db";', false],
])("when %s has %s, a member that is not declared counts: %s", async (path, text, counts) => {
  expect(await checkoutOf({ ...NPM, [path]: text }, WEB).notices({ "packages/db/index.js": "new" })).toBe(counts);
});

test("dependencies by path count without a workspace too", async () => {
  const files = {
    "web/package.json": json({ dependencies: { lib: "file:../lib" } }),
    "lib/package.json": json({ dependencies: { core: "file:../core" } }),
    ...named("core/index.js", "other/index.js"),
  };
  const paths = await checkoutOf(files, { app: "web" }).paths();
  expect(paths).toEqual(["core/index.js", "lib/package.json", "web/package.json"]);
});

test("a member that the root depends on comes along, and counts", async () => {
  const checkout = checkoutOf(
    { ...NPM, "package.json": json({ workspaces: GLOBS, devDependencies: { db: "*" } }) },
    WEB,
  );
  expect(await checkout.paths()).toContain("packages/db/index.js");
  expect(await checkout.notices({ "packages/db/index.js": "new" })).toBe(true);
});

test("packages are listed after those that they need", async () => {
  expect((await checkoutOf(NPM, WEB).load()).usedPackages).toMatchObject([
    { folder: "packages/design/tokens" },
    { folder: "packages/ui" },
  ]);
});

test("`watch` makes a README count", async () => {
  expect(await checkoutOf(NPM, { ...WEB, watch: ["README.md"] }).notices({ "README.md": "new" })).toBe(true);
});

test.each([
  ["leaves it out", { "package.json": json({ workspaces: ["packages/*"] }) }],
  ["takes it away", { "pnpm-workspace.yaml": "packages: ['*/*', '!apps/web']" }],
  ["lists no packages", { "pnpm-workspace.yaml": "packages:\nonlyBuiltDependencies: [esbuild]" }],
  ["holds only a comment", { "pnpm-workspace.yaml": "# Nothing yet\n" }],
])("an app stands alone under a root that %s", async (_name, root) => {
  const { installPath, files } = await checkoutOf({ ...members(), ...root }, WEB).load();
  expect([installPath, files.length]).toEqual(["apps/web", 2]);
});

test("a workspace may lie below the checkout's root, and have globs with backslashes", async () => {
  const inner = { ...NPM, "package.json": json({ workspaces: ["apps\\*", "./packages/ui/"] }) };
  const files = Object.fromEntries(Object.entries(inner).map(([path, file]) => [`js/${path}`, file]));
  const checkout = checkoutOf({ ...files, ...named("rust/main.rs") }, { app: "js/apps/web" });
  expect((await checkout.load()).installPath).toBe("js");
  expect(await checkout.paths()).not.toContain("rust/main.rs");
  expect(await checkout.notices({ "js/packages/ui/index.js": "new" })).toBe(true);
});

test.each(SAVED)("manifests saved %s are understood", async (_name, save) => {
  for (const root of [{ "package.json": NPM["package.json"] }, { "pnpm-workspace.yaml": PNPM }]) {
    const files = Object.fromEntries(
      Object.entries({ ...root, ...members() }).map(([path, text]) => [path, save(text)]),
    );
    expect(await checkoutOf(files, WEB).paths()).toContain("packages/design/tokens/index.js");
  }
});

test.each([
  ["apps/web/package.json", '{\n  "name": "web",\n  "token": hunter2\n}', "line 3"],
  ["package.json", '{\n  "name": "hunter2",\n}', "line 3"],
  ["package.json", Buffer.from('{"name": "hunter2é"}', "latin1"), "not UTF-8"],
  ["package.json", '["hunter2"]', "JSON object"],
  ["pnpm-workspace.yaml", "packages:\n  - apps/*\n\t- hunter2\n", "line 3"],
  ["pnpm-workspace.yaml", "packages: hunter2", "list of globs"],
])("a broken %s is named with its cause, and not quoted", async (path, text, cause) => {
  const { code, details } = await checkoutOf({ ...NPM, [path]: text }, WEB)
    .load()
    .catch((error) => error);
  expect(code).toBe("USAGE_ERROR");
  expect(details).toMatchObject({ summary: expect.stringContaining(path), why: expect.stringContaining(cause) });
  expect(JSON.stringify(details)).not.toContain("hunter2");
});
