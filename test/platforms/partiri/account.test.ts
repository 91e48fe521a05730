import { rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { failureOf, served, setUp, UNPAID } from "./harness.js";

type World = Awaited<ReturnType<typeof setUp>>;
const GONE = "11111111-2222-3333-4444-555555555555";

/** The file as CLI 0.5.1 writes it, or with `prefix` as 0.2.0 and 0.4.0 do. */
function configFile({ fake }: World, { prefix = "", id = null as string | null, name = "web", extra = "" } = {}) {
  return `{
  // Written by the Partiri CLI
  "id": ${JSON.stringify(id)},
  ${prefix}workspace: '${fake.workspaces[0].id}',
  ${prefix}project: '${fake.projects[0].id}',
  "service": {
    "name": "${name}", "deploy_type": "webservice", "runtime": "node", "root_path": ".",
    "repository_url": "git@github.com:acme/shop.git", "repository_branch": "main", "registry_url": "",
    "build_command": "node build.js", "run_command": "node server.js", /* sizes */
    "${prefix}region": "${fake.regions[0].id}", "${prefix}pod": "${fake.pods[3].id}", ${extra}
  },
}`;
}

function save(world: World, content: string | Buffer) {
  writeFileSync(join(world.checkout, ".partiri.jsonc"), content);
}

describe(".partiri.jsonc", () => {
  it.each([
    ["0.2.0", { prefix: "fk_", extra: `"env": [{ "key": "A", "value": "b" }], "registry_repository_url": null` }, 1],
    ["0.4.0", { prefix: "fk_", extra: `"disk": { "mount_path": "/data", "size": 1 }` }, 1],
    ["0.5.1", { extra: `"auto_deploy": false` }, 0],
  ])("of CLI %s names the project and describes a service to create", async (_version, shape, warnings) => {
    const world = await setUp([]);
    save(world, configFile(world, shape));
    const { platform, host, log } = await world.start();
    expect(await platform.mappedProjects()).toEqual([{ id: world.fake.projects[0].id, name: "shop" }]);
    expect(await host.mappedApp?.(world.checkout)).toBe("web");
    expect(await served(await world.ship(host.production()))).toBe("v1");
    expect(world.fake.charges).toEqual([10]);
    expect(log.warnings).toHaveLength(warnings);
  });

  it.each([
    ["a BOM and CRLF", (text: string) => `\uFEFF${text.replaceAll("\n", "\r\n")}`],
    ["UTF-16", (text: string) => Buffer.from(`\uFEFF${text}`, "utf16le")],
  ])("is read with %s, and follows a renamed service by its id", async (_name, encode) => {
    const world = await setUp();
    save(world, encode(configFile(world, { id: world.fake.service("web").id, name: "old-name" })));
    expect(await (await world.start()).host.mappedApp?.(world.checkout)).toBe("web");
  });

  it.each([
    ["a syntax error", `"token": hunter2`, "line 10"],
    ["two spellings that disagree", `"fk_pod": "hunter2"`, "`pod` and `fk_pod`"],
    ["a field of another type", `"run_command": ["hunter2"]`, "service.run_command"],
  ])("with %s is refused without quoting it", async (_name, extra, why) => {
    const world = await setUp();
    save(world, configFile(world, { extra }));
    const failure = await failureOf((await world.start()).platform.mappedProjects());
    expect(failure).toMatchObject({ code: "USAGE_ERROR", why: expect.stringContaining(why) });
    expect(JSON.stringify(failure)).not.toContain("hunter2");
  });

  it("in a legacy code page is refused only where that could garble a setting", async () => {
    const world = await setUp();
    const { platform } = await world.start();
    save(world, Buffer.from(configFile(world, { extra: "// café" }), "latin1"));
    expect(await platform.mappedProjects()).toHaveLength(1);
    save(world, Buffer.from(configFile(world, { extra: `"build_path": "café"` }), "latin1"));
    expect((await failureOf(platform.mappedProjects())).why).toMatch(/UTF-8.*service\.build_path/);
  });

  it("that points at something gone stops the run", async () => {
    const world = await setUp();
    const { platform, host } = await world.start();
    save(world, configFile(world, { id: GONE }));
    expect((await failureOf(Promise.resolve(host.mappedApp?.(world.checkout)))).code).toBe("LOCAL_STATE_STALE");
    save(world, configFile(world).replace(world.fake.projects[0].id, GONE));
    expect((await failureOf(platform.mappedProjects())).code).toBe("LOCAL_STATE_STALE");
  });
});

describe("creating", () => {
  it("a service lists every broken rule at once", async () => {
    const world = await setUp([]);
    rmSync(join(world.checkout, "package.json"));
    const { code, why } = await failureOf(world.ship(await world.production(), { app: "my_rather_long_name" }));
    expect(code).toBe("USAGE_ERROR");
    expect(why).toMatch(/1 to 16.*\n.*runtime.*\n.*build command.*\n.*run command/);
    expect(world.stage.writes()).toEqual([]);
  });

  it("production's service needs consent too, and works from package.json alone", async () => {
    const world = await setUp([]);
    expect((await failureOf(world.plan(await world.production(UNPAID)))).code).toBe("CONFIRMATION_REQUIRED");
    expect(await served(await world.ship(await world.production()))).toBe("v1");
  });

  it("a project is held back by whatever would refuse the deploy", async () => {
    const world = await setUp([]);
    const obstacle = async (overrides = {}) =>
      (await (await world.start(overrides)).platform.creationObstacle())?.message;
    expect(await obstacle()).toBeUndefined();
    expect(await obstacle(UNPAID)).toContain("5.00 EUR a month");
    world.fake.balance = 0;
    expect(await obstacle()).toContain("balance");
    world.fake.regions.push({ id: GONE, name: "us-east", label: "Virginia" });
    expect(await obstacle()).toContain("region");
    world.fake.workspaces.push({ id: GONE, name: "Other" });
    expect(await obstacle()).toContain("workspace");
  });

  it.each([true, false])("a project twice at once ends in the same one (unique names: %s)", async (enforced) => {
    const world = await setUp([]);
    world.fake.unconfirmed.enforcesUniqueNames = enforced;
    const [one, other] = await Promise.all(
      [1, 2].map(async () => (await world.start()).platform.createProject("blog")),
    );
    expect(one).toEqual(other);
    expect(one.name).toBe("blog");
  });
});

it("examines the key, and the set-ups that fight us", async () => {
  const world = await setUp();
  const { platform, host } = await world.start();
  const env = [{ key: "API", value: "http://localhost:4000/v1" }];
  Object.assign(world.fake.service("web").fields, { github_repo_id: 7, previews_enabled: true, env });
  world.fake.balance = 0;

  const findings = [...(await platform.examine()), ...(await host.examine(["web"]))];
  const troubles = findings.filter(({ level, fix }) => level !== "ok" && fix).map(({ subject }) => subject);
  expect(troubles).toEqual(["Balance", "Health check", "Push deploys", "Native previews", "Variables"]);
  expect(JSON.stringify(findings)).not.toContain("4000");
  expect(world.stage.writes()).toEqual([]);
});
