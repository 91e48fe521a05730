import { chmodSync, readFileSync, readlinkSync, rmSync, statSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { temporaryFolder } from "../support/cleanup.js";
import { createRepository, type Files, LFS_POINTER } from "../support/repository.js";
import { named, sourceIn, unpack, writeFiles } from "./checkout.js";
import { powerShell } from "./saved.js";

const RAILWAY = { ignoreFiles: [".railwayignore"] };
const chosen = async (checkout) => (await checkout.paths()).filter((path) => !/ignore$|\.gitmodules$/.test(path));

function repositoryOf(committed: Files, untracked: Files = {}) {
  const repository = createRepository(committed);
  writeFiles(repository.root, untracked);
  return repository;
}

/** The same commit, checked out afresh under other settings. */
function checkOutWith(repository, setting: string, value: string) {
  repository.git("config", setting, value);
  for (const path of repository.git("ls-files").split("\n")) rmSync(join(repository.root, path));
  repository.git("checkout", "--", ".");
}

describe("a tracked file is source", () => {
  test.each([
    ["in an ignored folder", "data/", "src/data/prices.json"],
    ["under a rule for its name", "*.json", "prices.json"],
    ["in node_modules", "node_modules", "vendor/node_modules/a/index.js"],
    ["with an odd name", "*", ' a\t"b" [1]\nü '],
    ["named like a line of Git's listing", "*", "100644 abc 0\tfile"],
  ])("%s, and an untracked one beside it is not", async (_name, rule, path) => {
    const { root } = repositoryOf({ ".gitignore": rule, ...named(path) }, named(`${path}.new.json`));
    const checkout = sourceIn(root);
    expect(await chosen(checkout)).toEqual([path]);
    expect(await checkout.notices({ [path]: "new" })).toBe(true);
  });

  test("unless the platform's ignore file excludes it", async () => {
    const { root } = repositoryOf({ ".railwayignore": "docs/\n*.psd", ...named("docs/a.md", "logo.psd", "a.js") });
    expect(await chosen(sourceIn(root, RAILWAY))).toEqual(["a.js"]);
  });

  test("unless it has been deleted since", async () => {
    const { root } = repositoryOf(named("a.js", "old/b.js"), { "old/b.js": null });
    expect(await sourceIn(root).load()).toMatchObject({ files: [{ path: "a.js", isTracked: true }], gaps: [] });
  });
});

test("a tracked link is kept though its target is not source, unless it leads out of the checkout", async () => {
  const links = { "public/lib": "../node_modules/lib", env: ".env", out: "/etc/hostname", git: ".git/config" };
  const committed = Object.fromEntries(Object.entries(links).map(([path, link]) => [path, { link }]));
  const source = await sourceIn(repositoryOf({ ...committed, ".gitignore": ".env" }, named(".env")).root).load();
  expect(source.files.map(({ path, link }) => link ?? path)).toEqual([".gitignore", ".env", "../node_modules/lib"]);
  expect(source.linksOut.toSorted()).toEqual(["git", "out"]);
});

describe("an untracked file", () => {
  const secrets = named(".env", "dist/.env", "dist/a.js", "new.js");

  test.each([
    ["the user's own ignore file", { ".config/git/ignore": ".env" }, {}],
    ["core.excludesFile", { ".gitconfig": "[core]\nexcludesFile = ~/rules", rules: ".env" }, {}],
    ["info/exclude", {}, { ".git/info/exclude": ".env" }],
    ["a rule in another case, under core.ignoreCase", { ".gitconfig": "[core]\nignoreCase" }, { ".gitignore": ".ENV" }],
  ])("that is ignored by %s is left out, even of a folder that is brought back", async (_name, user, own) => {
    const home = writeFiles(temporaryFolder(), user);
    const rules = { ...own, ".gitignore": `dist/\n${own[".gitignore"] ?? ""}`, ".railwayignore": "!dist/" };
    const { root } = repositoryOf(named("a.js"), { ...secrets, ...rules });
    expect(await chosen(sourceIn(root, { home }))).toEqual(["a.js", "new.js"]);
    expect(await chosen(sourceIn(root, { home, ...RAILWAY }))).toEqual(["a.js", "dist/a.js", "new.js"]);
    expect(await chosen(sourceIn(root, { home, app: "dist" }))).toEqual(["dist/a.js"]);
  });

  test("is left out by the excludes that a linked work tree shares", async () => {
    const repository = repositoryOf(named("a.js"), { ".git/info/exclude": ".env" });
    const linked = join(temporaryFolder(), "two");
    repository.git("worktree", "add", "--detach", linked);
    expect(await sourceIn(writeFiles(linked, named(".env"))).paths()).toEqual(["a.js"]);
  });

  test("is left out by an ignore file in UTF-16, which Git misreads", async () => {
    const { root } = repositoryOf({ ".gitignore": powerShell(".env\ndist/\n") }, secrets);
    expect(await chosen(sourceIn(root))).toEqual(["new.js"]);
  });

  test("beside a tracked one in an ignored folder is source only for the app that lives there", async () => {
    const { root } = repositoryOf({ ".gitignore": "out/", ...named("out/site/.keep") }, named("out/site/index.html"));
    const [whole, site] = await Promise.all([chosen(sourceIn(root)), chosen(sourceIn(root, { app: "out/site" }))]);
    expect([whole, site]).toEqual([["out/site/.keep"], ["out/site/.keep", "out/site/index.html"]]);
  });

  test("in node_modules is left out, though nothing ignores it", async () => {
    const { root } = repositoryOf(named("a.js"), named("node_modules/a/index.js"));
    expect(await sourceIn(root).paths()).toEqual(["a.js"]);
  });
});

describe("a checkout as Windows makes it deploys the same as any other", () => {
  const FILES = {
    "start.sh": { executable: "#!/bin/sh\nexec node .\n" },
    "a.js": "one\ntwo\n",
    "dos.txt": "one\r\ntwo\r\n",
    "lib/b.js": { link: "../a.js" },
    "c.js": { link: "lib/b.js" },
    ".gitattributes": "*.bat eol=crlf\n",
    "run.bat": "one\ntwo\n",
  };

  async function expectSameAfter(change) {
    const repository = createRepository(FILES);
    const before = await sourceIn(repository.root).load();
    change(repository);
    const source = await sourceIn(repository.root).load();
    expect(source.hash).toBe(before.hash);
    const copy = temporaryFolder();
    await source.copyTo(copy);
    for (const folder of [copy, (await unpack(source)).folder]) {
      const read = (path) => readFileSync(join(folder, path), "utf8");
      expect(statSync(join(folder, "start.sh")).mode & 0o100).toBe(0o100);
      expect(readlinkSync(join(folder, "c.js"))).toBe("a.js");
      const expected = [FILES["start.sh"].executable, FILES["dos.txt"], "one\r\ntwo\r\n"];
      expect(["start.sh", "dos.txt", "run.bat"].map(read)).toEqual(expected);
    }
  }

  test.each([0o644, 0o755])("with mode %o on every file", (mode) =>
    expectSameAfter((repository) => {
      repository.git("config", "core.fileMode", "false");
      for (const path of ["start.sh", "a.js"]) chmodSync(join(repository.root, path), mode);
    }),
  );

  test("with files in place of symlinks", () =>
    expectSameAfter((repository) => checkOutWith(repository, "core.symlinks", "false")));

  test("with CRLF for LF", () => expectSameAfter((repository) => checkOutWith(repository, "core.autocrlf", "true")));
});

test("where the disk keeps modes, a `chmod +x` since the checkout counts", async () => {
  const { root } = repositoryOf(named("start.sh"));
  chmodSync(join(root, "start.sh"), 0o755);
  expect((await sourceIn(root).load()).files).toMatchObject([{ executable: true }]);
});

describe("Git LFS", () => {
  const FILES = { ".gitattributes": "*.png filter=lfs", "web/logo.png": LFS_POINTER, "web/sample.txt": LFS_POINTER };
  const gapsOf = async (root, app) => (await sourceIn(root, { app }).load()).gaps;

  test("a pointer is a gap in its own app, and a file that only looks like one is not", async () => {
    const { root } = repositoryOf({ ...FILES, ...named("api/a.js") });
    expect([await gapsOf(root, "web"), await gapsOf(root, "api")]).toEqual([
      [{ path: "web/logo.png", cause: "lfs" }],
      [],
    ]);
  });

  test("content that has been pulled is no gap", async () => {
    expect(await gapsOf(repositoryOf(FILES, named("web/logo.png")).root, "web")).toEqual([]);
  });

  test("with no Git to ask, every pointer is a gap", async () => {
    expect(await gapsOf(writeFiles(temporaryFolder(), FILES), "web")).toHaveLength(2);
  });
});

describe("a submodule", () => {
  const THEME = { submodule: "a1b2c3d4".repeat(5) };
  const manifest = JSON.stringify({ dependencies: { theme: "file:../theme/dark" } });

  test.each([
    ["in the app", { app: "" }, {}],
    ["that is the app", { app: "theme" }, {}],
    ["that a glob reaches into", { app: "web", watch: ["theme/css/*.css"] }, {}],
    ["that a link leads into", { app: "web" }, { "web/css": { link: "../theme/css" } }],
    ["that holds a dependency", { app: "web" }, { "web/package.json": manifest }],
    ["that holds a Go module", { app: "web" }, { "web/go.mod": "replace shop/theme => ../theme/go" }],
  ])("%s is a gap until it is checked out", async (_name, options, files) => {
    const { root } = repositoryOf({ theme: THEME, ...named("web/a.js"), ...files });
    expect((await sourceIn(root, options).load()).gaps).toEqual([{ path: "theme", cause: "submodule" }]);
  });

  test("of another app is no gap", async () => {
    const { root } = repositoryOf({ theme: THEME, ...named("web/a.js") });
    expect((await sourceIn(root, { app: "web" }).load()).gaps).toEqual([]);
  });

  test("that is not checked out still changes the hash", async () => {
    const repository = repositoryOf({ theme: THEME, ...named("a.js") });
    const before = await sourceIn(repository.root).load();
    repository.commit("main", { theme: { submodule: "b".repeat(40) } });
    expect((await sourceIn(repository.root).load()).hash).not.toBe(before.hash);
  });

  test("is listed by its own Git, which may lack a submodule in turn", async () => {
    const theme = createRepository({ ".gitignore": "*.css", fonts: THEME, ...named("a.css") });
    const repository = repositoryOf(named("a.js"));
    repository.git("-c", "protocol.file.allow=always", "submodule", "add", theme.root, "theme");
    const checkout = sourceIn(writeFiles(repository.root, named("theme/built.css")));
    expect(await chosen(checkout)).toEqual(["a.js", "theme/a.css"]);
    expect((await checkout.load()).gaps).toEqual([{ path: "theme/fonts", cause: "submodule" }]);
  });
});

describe("a sparse checkout", () => {
  const member = (folder, manifest) => ({
    [`${folder}/package.json`]: JSON.stringify(manifest),
    ...named(`${folder}/a.js`),
  });
  const workspace = (dependencies = {}) => ({
    "package.json": '{"workspaces":["apps/*","packages/*"]}',
    ...named("package-lock.json", ".github/ci.yml"),
    ...member("apps/web", { dependencies }),
    ...member("packages/ui", { name: "@shop/ui" }),
  });
  const UI = ["packages/ui/a.js", "packages/ui/package.json"];

  test.each([
    [
      "part of the app",
      named("apps/web/src/a.js", "apps/web/public/a.png"),
      ["apps/web/src"],
      ["apps/web/public/a.png"],
    ],
    ["only another app", named("apps/web/a.js", "apps/api/a.js"), ["apps/web"], []],
    ["only another member", workspace(), ["apps/web"], []],
    ["a member that the app needs", workspace({ "@shop/ui": "^1" }), ["apps/web"], UI],
    ["a member that the app may need", workspace({ design: "workspace:*" }), ["apps/web"], UI],
    ["the workspace's root", workspace(), ["--no-cone", "/apps/web"], ["package-lock.json"]],
    [
      "a module that the app replaces by a folder",
      { "apps/web/go.mod": "replace shop/lib => ../../lib", ...named("lib/lib.go", "other/other.go") },
      ["apps/web"],
      ["lib/lib.go"],
    ],
    [
      "the manifest that may make the app a workspace's member",
      { "apps/web/Cargo.toml": "", "Cargo.toml": '[workspace]\nmembers = ["apps/*"]' },
      ["--no-cone", "/apps/web"],
      ["Cargo.toml"],
    ],
  ])("that lacks %s", async (_name, files, patterns, missing) => {
    const repository = repositoryOf(files);
    repository.git("sparse-checkout", "set", ...patterns);
    const { gaps } = await sourceIn(repository.root, { app: "apps/web" }).load();
    expect(gaps).toEqual(missing.map((path) => ({ path, cause: "sparse" })));
  });
});
