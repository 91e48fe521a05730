import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { expect, test } from "vitest";
import { loadSource } from "../../src/source/load.js";
import { GIT_ENVIRONMENT } from "../support/git.js";
import { createRepository } from "../support/repository.js";
import { checkoutOf, named } from "./checkout.js";
import { SAVED, utf16 } from "./saved.js";

const RAILWAY = { ignoreFiles: [".railwayignore", ".ignore"] };
const chosen = async (checkout) => (await checkout.paths()).filter((path) => !path.endsWith("ignore"));

test("nested ignore files choose the files that Git would", async () => {
  const files = {
    ".gitignore": "*.log\n/top.txt\nbuild/\n!keep.log\ndocs/**/draft*\n\\#hash\ncache/*\n!cache/seed\nCASE\nspace \n",
    "web/.gitignore": "!debug.log\n/local\n!build/\n*.tmp\n",
    "web/deep/.gitignore": "*\n!*/\n!*.js\n",
    ...named("a.log", "keep.log", "top.txt", "web/top.txt", "build/out.js", "api/build", "#hash", "case", "space"),
    ...named("docs/a/b/draft1", "docs/final", "cache/seed", "cache/junk", "a.tmp", "web/a.tmp", "web/local"),
    ...named("web/debug.log", "web/other.log", "web/build/out.js", "web/build/out.log", "web/src/local"),
    ...named("web/deep/a/b.js", "web/deep/a/b.css", "...", "my file [1].txt", "café/ü.txt"),
  };
  const checkout = checkoutOf(files);
  const withoutGit = await checkout.paths();
  const repository = createRepository({}, checkout.root);
  const byGit = repository.git("ls-files", "-z", "--others", "--exclude-standard").split("\0").filter(Boolean);
  expect(byGit).toEqual(expect.arrayContaining(["web/build/out.js", "cache/seed"]));
  expect([withoutGit, await checkout.paths()]).toEqual([byGit.sort(), byGit]);
});

test("the rules of the folders above an app apply to it", async () => {
  const files = { ".gitignore": ".env\napps/web/dist", ...named("apps/web/.env", "apps/web/dist/a", "apps/web/a.js") };
  expect(await checkoutOf(files, { app: "apps/web" }).paths()).toEqual(["apps/web/a.js"]);
});

test("an ignored folder can be the app, and other rules still hold in it", async () => {
  const files = { ".gitignore": "dist/\n*.map", ...named("dist/a.js", "dist/a.js.map", "dist/lib/b.js") };
  expect(await checkoutOf(files, { app: "dist" }).paths()).toEqual(["dist/a.js", "dist/lib/b.js"]);
});

test("a platform's ignore files outrank .gitignore, however deep that lies", async () => {
  const files = {
    ".railwayignore": "!dist/\n!first\nsecret.txt",
    ".ignore": "first\n!second",
    ".gitignore": "dist/\nsecond\nthird",
    "web/.gitignore": "!secret.txt",
    ...named("dist/lib/a.js", "first", "second", "third", "web/secret.txt"),
  };
  expect(await chosen(checkoutOf(files, RAILWAY))).toEqual(["dist/lib/a.js", "first", "second"]);
  expect(await chosen(checkoutOf(files))).toEqual(["first", "web/secret.txt"]);
});

test("a file cannot be brought back from a folder that stays ignored", async () => {
  const files = { ".railwayignore": "!dist/a.js", ".gitignore": "dist/", ...named("dist/a.js", "b.js") };
  expect(await chosen(checkoutOf(files, RAILWAY))).toEqual(["b.js"]);
});

test("no rule brings back .git or node_modules", async () => {
  const hidden = named(".git/config", "vendor/lib/.git", "node_modules/a/a.js", "web/node_modules/b.js");
  const files = { ".railwayignore": "!.git\n!.git/**\n!node_modules\n!**", ...hidden, ...named(".github/ci.yml") };
  expect(await chosen(checkoutOf(files, { ...RAILWAY, watch: [".git/**"] }))).toEqual([".github/ci.yml"]);
});

test("a repository's own excludes apply where Git cannot read it", async () => {
  const checkout = checkoutOf({ ".git/info/exclude": "notes.txt", ...named("notes.txt", "a.js") });
  expect(await checkout.load()).toMatchObject({ files: [{ path: "a.js" }], ignoredWithoutGit: ["notes.txt"] });
});

test("a named pipe is left out, not waited on", async () => {
  const checkout = checkoutOf(named("a.js"));
  execFileSync("mkfifo", [join(checkout.root, "pipe")]);
  expect(await checkout.paths()).toEqual(["a.js"]);
});

test.each(SAVED)("an ignore file saved %s is obeyed", async (_name, save) => {
  const files = { ".gitignore": save(".env\n\n# Notes\nrésumé/\n*.log\n"), ...named(".env", "résumé/a", "a.log", "a") };
  expect(await chosen(checkoutOf(files))).toEqual(["a"]);
});

test.each(["dist\n", "dist/\n"])("rules that PowerShell's >> added after %j are obeyed with it", async (first) => {
  const rules = Buffer.concat([Buffer.from(first), utf16(".env\n*.log\n")]);
  expect(await chosen(checkoutOf({ ".gitignore": rules, ...named("dist/a", ".env", "a.log", "a") }))).toEqual(["a"]);
});

test("rules in UTF-8 and in Windows-1252 are obeyed side by side", async () => {
  const rules = Buffer.concat([Buffer.from("résumé\n"), Buffer.from("caf\xe9\n\x80uro\n", "latin1")]);
  expect(await chosen(checkoutOf({ ".gitignore": rules, ...named("résumé", "café", "€uro", "a") }))).toEqual(["a"]);
});

test("a withheld file is left out, and so is a link to it", async () => {
  const { root } = checkoutOf({ ".gitignore": "!*", ...named("live.env"), ".env": { link: "live.env" } });
  const request = {
    root,
    appFolder: root,
    watch: [],
    ignoreFiles: [],
    environment: GIT_ENVIRONMENT,
    withheld: [join(root, "live.env")],
  };
  expect((await loadSource(request)).files).toMatchObject([{ path: ".gitignore" }]);
});

test("macOS's rule for its icon file spares a folder named Icon", async () => {
  const files = { ".gitignore": ".DS_Store\nIcon\r\r\n", ...named("Icon/index.tsx") };
  expect(await chosen(checkoutOf(files))).toEqual(["Icon/index.tsx"]);
});
