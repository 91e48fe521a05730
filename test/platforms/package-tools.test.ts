import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { installCommand, scriptCommand } from "../../src/platforms/shared/package-tools.js";
import { findVersion } from "../../src/source/package.js";
import { sourceIn, writeFiles } from "../source/checkout.js";
import { powerShell } from "../source/saved.js";
import { temporaryFolder } from "../support/cleanup.js";

const NEEDY = { devDependencies: { typescript: "6" } };

function folderWith(manifest, files = [], folder = temporaryFolder()) {
  mkdirSync(folder, { recursive: true });
  if (manifest) writeFileSync(join(folder, "package.json"), `\uFEFF${JSON.stringify(manifest)}`);
  for (const file of files) writeFileSync(join(folder, file), "");
  return folder;
}

const installIn = async (folder) => installCommand(await sourceIn(folder).load());
const managerIn = async (folder) => (await sourceIn(folder).load()).packageManager;

it.each([
  [[], {}, "npm install --include=dev"],
  [["package-lock.json"], {}, "npm ci --include=dev"],
  [["npm-shrinkwrap.json"], {}, "npm ci --include=dev"],
  [["pnpm-lock.yaml"], {}, "pnpm install --prod=false --frozen-lockfile"],
  [[], { packageManager: "pnpm@10.0.0" }, "pnpm install --prod=false --no-frozen-lockfile"],
  [["yarn.lock"], {}, "yarn install --production=false --frozen-lockfile"],
  [["yarn.lock"], { packageManager: "yarn@4.5.0" }, "yarn install --immutable"],
  [["yarn.lock", ".yarnrc.yml"], {}, "yarn install --immutable"],
  [["bun.lock"], {}, "bun install --frozen-lockfile"],
])("with %j and %j, runs %s", async (files, fields, command) => {
  const folder = folderWith({ ...NEEDY, ...fields }, files);
  expect(await installIn(folder)).toContain(command);
  expect(scriptCommand(await managerIn(folder), "build")).toBe(`${command.split(" ")[0]} run build`);
});

it("installs nothing without a package or without dependencies", async () => {
  expect(await installIn(folderWith(undefined))).toBeUndefined();
  expect(await installIn(folderWith({ dependencies: {} }, ["package-lock.json"]))).toBeUndefined();
});

it.each([
  ["a workspace", { workspaces: ["apps/*"] }, []],
  ["a pnpm workspace", {}, ["pnpm-workspace.yaml"]],
  ["a package with an install script", { scripts: { postinstall: "node generate.js" } }, []],
])("installs %s that has no dependencies of its own", async (_name, manifest, files) => {
  expect(await installIn(folderWith(manifest, files))).toMatch(/npm install/);
});

it("finds the package manager in a manifest that PowerShell wrote", async () => {
  const folder = temporaryFolder();
  writeFileSync(join(folder, "package.json"), powerShell('{ "packageManager": "yarn@4.5.0" }'));
  expect(await installIn(folder)).toBe("yarn install --no-immutable");
});

it("takes no notice of a lockfile in a folder above", async () => {
  const app = folderWith(NEEDY, [], join(folderWith(NEEDY, ["yarn.lock"]), "app"));
  expect(await installIn(app)).toMatch(/^npm install/);
});

it.each([
  [{ packageManager: "pnpm@9.15.4+sha512.b2dc20" }, {}, "9.15.4"],
  [{ packageManager: "yarn@4.0.0-rc.53" }, {}, "4.0.0-rc.53"],
  [{ packageManager: "pnpm@9; rm -rf ." }, { "pnpm-lock.yaml": "lockfileVersion: '6.0'" }, "8"],
  [{ devEngines: { packageManager: { name: "pnpm", version: "^10.2.0" } } }, {}, "10"],
  [{ engines: { pnpm: "8.x" } }, { "pnpm-lock.yaml": "" }, "8"],
  [{ engines: { pnpm: ">=7" } }, { "pnpm-lock.yaml": "lockfileVersion: '9.0'" }, "9"],
  [{}, { "pnpm-lock.yaml": "lockfileVersion: '9.0'", "pnpm-workspace.yaml": "" }, "10"],
  [{}, { "pnpm-lock.yaml": "lockfileVersion: 5.4" }, "7"],
  [{}, { "yarn.lock": "# yarn lockfile v1" }, "1"],
  [{}, { "yarn.lock": "__metadata:\n  version: 6" }, "3"],
  [{}, { "yarn.lock": "__metadata:\n  version: 8" }, "4"],
])("with %j and %j, the version to fetch is %s", async (manifest, files, version) => {
  const folder = writeFiles(folderWith(manifest), files);
  expect(await findVersion(await managerIn(folder), folder)).toMatchObject({ version });
});
