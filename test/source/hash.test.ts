import { utimesSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { loadSource } from "../../src/source/load.js";
import { GIT_ENVIRONMENT } from "../support/git.js";
import { checkoutOf, named } from "./checkout.js";

const FILES = {
  ".gitignore": "*.log",
  "web/a.js": "one",
  "web/b.js": "two",
  "web/link": { link: "a.js" },
  "package-lock.json": "{}",
};

test("the same files hash the same, wherever and whenever they were written", async () => {
  const [one, other] = [checkoutOf(FILES), checkoutOf(Object.fromEntries(Object.entries(FILES).reverse()))];
  utimesSync(join(other.root, "web/a.js"), 1, 1);
  expect((await other.load()).hash).toBe((await one.load()).hash);
});

test("the hash is the one that earlier releases stored, so that an upgrade redeploys nothing", async () => {
  const checkout = checkoutOf({ ...FILES, empty: "", "run.sh": { executable: "exit" }, large: "x".repeat(600_000) });
  expect((await checkout.load()).hash).toBe("5a9c93a2eec51086a458f29f5d56781329251622a623297e294145e5b1e4eb44");
});

test.each([
  ["an edit of the same length", true, { "web/a.js": "eno" }],
  ["bytes that move between files", true, { "web/a.js": "onet", "web/b.js": "wo" }],
  ["a new empty file", true, { "web/c.js": "" }],
  ["a removal", true, { "web/b.js": null }],
  ["a renaming", true, { "web/b.js": null, "web/c.js": "two" }],
  ["a file made executable", true, { "web/a.js": { executable: "one" } }],
  ["a link with a new target", true, { "web/link": { link: "b.js" } }],
  ["a rule that drops a file", true, { ".gitignore": "b.js" }],
  ["the lockfile above the app", true, { "package-lock.json": "{ }" }],
  ["an ignored file", false, { "web/debug.log": "x" }],
  ["a rule that drops nothing", false, { ".gitignore": "*.tmp" }],
  ["installed packages", false, { "web/node_modules/a/index.js": "x" }],
  ["another folder", false, { "web-admin/a.js": "x", "README.md": "x" }],
])("%s changes the hash: %s", async (_name, isNoticed, change) => {
  expect(await checkoutOf(FILES, { app: "web" }).notices(change)).toBe(isNoticed);
});

test("an app's own lockfile counts in place of the one above", async () => {
  const checkout = checkoutOf({ ...FILES, "web/yarn.lock": "1" }, { app: "web" });
  expect(await checkout.notices({ "package-lock.json": "2" })).toBe(false);
  expect(await checkout.notices({ "web/yarn.lock": "2" })).toBe(true);
});

describe("watch", () => {
  const others = ["design/a.css", "design/.hidden", "design/old/b.css", "design/notes.md", "root.json", "x/(shop)/a"];
  const files = { ".gitignore": "*.log", ...named("web/a.js", "design/a.log", "x/deep.json", "x/[id]/a", ...others) };

  test.each([
    [["design/**"], ["design/.hidden", "design/a.css", "design/notes.md", "design/old/b.css"]],
    [["./design/old/"], ["design/old/b.css"]],
    [["/root.json"], ["root.json"]],
    [["*.json"], ["root.json"]],
    [["**/*.{json,md}"], ["design/notes.md", "root.json", "x/deep.json"]],
    [
      ["design", "!**/*.md", "!design/old"],
      ["design/.hidden", "design/a.css"],
    ],
    [["x/(shop)/**"], ["x/(shop)/a"]],
    [["x/[id]/**"], ["x/[id]/a"]],
    [["missing/**", "!web/**"], []],
  ])("%j adds %j", async (watch, added) => {
    expect(await checkoutOf(files, { app: "web", watch }).paths()).toEqual([...added, "web/a.js"].sort());
  });

  test("a watched file counts as content", async () => {
    const checkout = checkoutOf(files, { app: "web", watch: ["design/*.css"] });
    expect(await checkout.notices({ "design/notes.md": "new" })).toBe(false);
    expect(await checkout.notices({ "design/a.css": "new" })).toBe(true);
  });

  test.each(["site", "my site (v2)", "[site]", "!site"])("globs start at their folder, %j", async (folder) => {
    const inside = ["design/a.css", "web/a.js"].map((path) => `${folder}/${path}`);
    const { root } = checkoutOf(named(...inside, `${folder}/design/notes.md`, "design/a.css", "top.json"));
    const from = join(root, folder);
    const watch = ["design/**", "!**/*.md", "../top.json"].map((glob) => ({ from, glob }));
    const source = await loadSource({
      root,
      appFolder: join(from, "web"),
      watch,
      ignoreFiles: [],
      environment: GIT_ENVIRONMENT,
    });
    expect(source.files.map(({ path }) => path)).toEqual([...inside, "top.json"]);
  });
});
