import { mkdirSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { powerShell } from "../source/saved.js";
import { createWorld, fetchText, inFolder, sampleApp } from "../support/world.js";

const PEM = "-----BEGIN KEY-----\nMIIEvQ+canary/one two\nc2Vjb25kIGxpbmU=\n-----END KEY-----";

describe("files and inputs as people write them", () => {
  test("a project from Windows deploys with the right values and without its ignored files", async () => {
    const beforeStart = 'process.env.FILES = require("node:fs").readdirSync(".").join(" ");';
    const app = sampleApp({ beforeStart });
    const files = {
      ...inFolder("apps/my shop", {
        ...app,
        "package.json": `\uFEFF${app["package.json"].replaceAll("\n", "\r\n")}`,
        ".railwayignore": powerShell("notes.txt\n"),
        "notes.txt": "",
      }),
      "my config/.env.preview": powerShell(`export CITY = Zürich\n\nTWICE=1\nTWICE=2\nQUOTED="${PEM}"`),
      "my config/old.env": Buffer.from("# Clé\r\nPADDED=b=c==\r\nHASH=sec#ret", "latin1"),
    };
    const world = await createWorld({ platform: "railway", files });
    const inputs = {
      platform: "Railway",
      command: "Deploy",
      force: "TRUE",
      token: `${world.inputs.token}\r\n`,
      path: ".\\apps\\my shop\\",
      "env-file": "my config\\.env.{role}\r\nmy config/old.env\r\n",
      env: "BARE\r\nNODE_ENV=production",
    };
    const run = await world.run(world.openPr(), inputs, { env: { BARE: `${PEM}\n` } });

    expect(run.outputs.outcome, run.log).toBe("deployed");
    const read = (name) => fetchText(`${run.outputs.url}/env/${name}`);
    const values = { CITY: "Zürich", TWICE: "2", QUOTED: PEM, BARE: `${PEM}\n`, PADDED: "b=c==", HASH: "sec#ret" };
    for (const [name, value] of Object.entries(values)) expect(await read(name), name).toBe(value);
    expect(await read("FILES")).toContain("server.js");
    expect(await read("FILES")).not.toContain("notes.txt");
    expect(run.envelope.warnings).toContainEqual(expect.stringContaining("`TWICE` on line 3 and again on line 4"));
    expect(run.masks).toContain("MIIEvQ+canary/one two");
    expect(run.masks).not.toContain("production");
  });

  test("what is in doubt is refused with its file, line and cause, and a typo gets a suggestion", async () => {
    const files = { ...sampleApp(), ".env": Buffer.from("A=1\r\nPASSWORD=canaryé\r\n", "latin1") };
    const world = await createWorld({ platform: "railway", files });
    const opened = world.openPr();

    const run = await world.run(opened, { "env-file": ".env" });
    expect([run.exitCode, run.outputs["error-code"]], run.log).toEqual([2, "ENV_INVALID"]);
    expect(run.envelope.error.why).toMatch(/`\.env`, line 2, .*not UTF-8/);
    expect([run.log, run.summary, run.outputs.result, ...world.comments(opened.pr)].join()).not.toContain("canary");

    const fixOf = async (command, inputs = {}) => (await world.cli([command, "--json"], { inputs })).envelope.error.fix;
    expect(await fixOf("depoly")).toContain("Did you mean `deploy`?");
    expect(await fixOf("deploy", { platform: "railwya" })).toContain("Did you mean `railway`?");
    expect(world.fixture.writes()).toEqual([]);
  });

  test("an address that holds a masked value is still output whole, with a warning", async () => {
    const world = await createWorld({ platform: "local" });
    const opened = world.openPr();
    const { url } = (await world.run(opened, { env: "HOST=localhost\nMODE=preview\nBIND=127.0.0.1" })).outputs;
    const run = await world.run(opened, { env: `API_SECRET=${new URL(url).host}` });
    expect(run.outputs.url, run.log).toBe(url);
    expect(run.log).toMatch(/::warning::.*address holds a masked value/);
  });

  test("`watch` starts at the step's `path`, wherever the checkout is, and may be written as lines", async () => {
    const world = await createWorld({ platform: "local", apps: [{ name: "web", path: "site/web" }] });
    const { repository } = world;
    const apps = "web:\n  path: web\n  watch: |\n    design\\**\n    !**/*.md\n    desing/**\n";
    const deployWith = async (files) => {
      repository.commit("main", inFolder("site/design", files));
      const cwd = join(repository.root, "site");
      return (await world.cli(["deploy", "--json"], { cwd, inputs: { apps } })).envelope;
    };
    const { warnings } = await deployWith({ "a.css": "1" });
    expect(warnings.filter((text) => text.includes("watch"))).toEqual([expect.stringContaining("`desing/**`")]);
    expect((await deployWith({ "notes.md": "1" })).outcome).toBe("unchanged");
    expect((await deployWith({ "a.css": "2" })).outcome).toBe("deployed");
  });
});

describe("a committed symlink", () => {
  /** From a job's workspace, `../../outside` is a folder of the world's, beside the jobs. */
  async function worldWithLinks() {
    const files = {
      ...sampleApp(),
      out: { link: "../../outside" },
      deep: { link: "../../outside/deep" },
      "direct.env": { link: "../../outside/.env" },
      // Read as text, this cancels out to the harmless `.env` beside it.
      "bent.env": { link: "deep/../.env" },
      ".env": "GREETING=inside",
      "git.env": { link: ".git/config" },
      "inside.env": { link: ".env" },
      inside: { link: "." },
    };
    const world = await createWorld({ platform: "railway", files });
    mkdirSync(join(world.folder, "outside/deep"), { recursive: true });
    writeFileSync(join(world.folder, "outside/.env"), "CANARY=from-outside");
    return world;
  }

  test("leads neither `path` nor `env-file` out of the workspace", async () => {
    const world = await worldWithLinks();
    const envFiles = ["direct.env", "out/.env", "bent.env", "git.env"];
    const apps = "one: { path: out }\ntwo: { path: out/deep }\nthree: { path: ../../outside }";
    const run = await world.run(world.openPr(), { apps, "env-file": envFiles.join("\n") });

    expect([run.exitCode, run.outputs["error-code"]], run.log).toEqual([2, "USAGE_ERROR"]);
    const { why } = run.envelope.error;
    for (const app of ["one", "two", "three"]) expect(why).toContain(`\`apps.${app}.path\` leads out of the workspace`);
    for (const file of envFiles) expect(why).toContain(`\`${file}\` is a symlink that leads out of the workspace`);
    expect(run.stdout).not.toContain("from-outside");
    expect(world.fixture.writes()).toEqual([]);
  });

  test("does not do so in the CLI, nor through another name for the workspace", async () => {
    const world = await worldWithLinks();
    symlinkSync(world.repository.root, join(world.folder, "alias"));
    world.repository.commit("main", { near: { link: "../outside" } });
    const inputs = { path: "near", "env-file": join(world.folder, "alias/near/.env") };
    const { envelope } = await world.cli(["deploy", "--json"], { inputs });
    expect(envelope.error.why).toMatch(/`path` leads out.*\n`env-file` .* leads out/);
  });

  test("is followed inside the workspace, and a file outside can be named outright", async () => {
    const world = await worldWithLinks();
    const inputs = { path: "inside", "env-file": `inside.env\n${join(world.folder, "outside/.env")}` };
    const run = await world.run(world.openPr(), inputs);
    expect(run.outputs.outcome, run.log).toBe("deployed");
    expect(await fetchText(`${run.outputs.url}/env/GREETING`)).toBe("inside");
    expect(await fetchText(`${run.outputs.url}/env/CANARY`)).toBe("from-outside");
  });
});
