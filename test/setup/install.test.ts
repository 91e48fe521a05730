import { join } from "node:path";
import { expect, test } from "vitest";
import { findOwnRepository } from "../../src/setup/install.js";
import { writeFiles } from "../source/checkout.js";
import { temporaryFolder } from "../support/cleanup.js";
import { GIT_ENVIRONMENT } from "../support/git.js";
import { createRepository } from "../support/repository.js";

const dependingOn = (range) => ({ "package.json": JSON.stringify({ devDependencies: { branchline: range } }) });
const PACKAGE = "node_modules/branchline";

test.for([
  [PACKAGE, dependingOn("github:acme/branchline#v1"), "acme/branchline"],
  [PACKAGE, dependingOn("git+ssh://git@github.com/acme/ship.git#abc"), "acme/ship"],
  [`node_modules/.pnpm/x/${PACKAGE}`, dependingOn("acme/branchline"), "acme/branchline"],
  [
    PACKAGE,
    {
      ...dependingOn("^1.0.0"),
      [`${PACKAGE}/package.json`]: '{ "repository": { "url": "git+https://github.com/a/b.git" } }',
    },
    "a/b",
  ],
  [PACKAGE, dependingOn("git+https://gitlab.com/acme/branchline.git"), undefined],
  [PACKAGE, dependingOn("../branchline"), undefined],
  [PACKAGE, {}, undefined],
])("installed in %s beside %j, it comes from %s", async ([folder, files, name]) => {
  const root = writeFiles(temporaryFolder(), { [`${folder}/dist/daemon.js`]: "", ...files });
  expect(await findOwnRepository(join(root, folder, "dist/daemon.js"), GIT_ENVIRONMENT)).toBe(name);
});

test("a clone's `origin` counts, and that of a repository around the install does not", async () => {
  const { root } = createRepository({ "dist/daemon.js": "", [`${PACKAGE}/dist/daemon.js`]: "" });
  const from = (script) => findOwnRepository(join(root, script), GIT_ENVIRONMENT);
  expect([await from("dist/daemon.js"), await from(`${PACKAGE}/dist/daemon.js`)]).toEqual(["acme/shop", undefined]);
});
