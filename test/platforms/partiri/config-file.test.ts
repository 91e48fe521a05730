import { describe, expect, it } from "vitest";
import { configFile, failureOf, GONE, marked, save, served, setUp, type World } from "./harness.js";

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
    expect(await served(await world.release(host.production()))).toBe("v1");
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

  it("is read as meant with stray spaces, capitals and a Windows path", async () => {
    const world = await setUp([]);
    const extra = String.raw`deploy_type: " Webservice ", runtime: "Node", root_path: "apps\\web ",
      repository_url: " https://github.com/acme/shop "`;
    save(world, configFile(world, { extra }));
    const target = await world.production();
    await target.open([(await world.plan(target)).intent]);
    expect(world.fake.service("web").fields).toMatchObject({
      deploy_type: "webservice",
      runtime: "node",
      root_path: "apps/web",
      repository_url: "https://github.com/acme/shop",
    });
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

  it("that holds a preview's id, or a lost id and no project, names no service to create", async () => {
    const world = await setUp();
    const child = await world.fake.addNativePreview(world.fake.service("web"), 12, "feature");
    const { host } = await world.start();
    for (const text of [
      configFile(world, { id: child.id }),
      configFile(world, { id: GONE, name: "api" }).replace(/^ *project.*/m, ""),
    ]) {
      save(world, text);
      expect((await failureOf(Promise.resolve(host.mappedApp?.(world.checkout)))).code).toBe("LOCAL_STATE_STALE");
    }
  });

  it.each([
    ["builds another repository", "web", "acme/blog", "PROMOTE_SOURCE_INVALID"],
    ["is named like a preview", marked("feature").name, "acme/shop", "USAGE_ERROR"],
  ])("buys no production service that %s", async (_name, name, repository, code) => {
    const world = await setUp([]);
    save(world, configFile(world, { name }).replace("acme/shop", repository));
    expect((await failureOf(world.release(await world.production(), { app: name }))).code).toBe(code);
    expect(world.fixture.writes()).toEqual([]);
  });
});

describe("settings that are not applied", () => {
  const keysIn = (texts: string[]) =>
    texts
      .join()
      .split("Apply them")[0]
      .match(/(?<=`)(service\.\w+|env)(?=`)/g) ?? [];

  async function warningsOf(world: World, role: "preview" | "production", settings = {}) {
    const { host, log } = await world.start();
    await world.plan(role === "preview" ? host.preview("feature") : host.production(), { settings });
    return log.warnings;
  }

  /** The service is as the file describes it. */
  async function setUpInStep() {
    const world = await setUp();
    const web = world.fake.service("web");
    web.fields.fk_pod = world.fake.pods[3].id;
    return { ...world, web };
  }

  it.each([
    [`maintenance_mode: false, active: true, replica_count: 1, github_app: false, disk: null, env: []`, []],
    [`maintenance_mode: true, active: false`, ["service.maintenance_mode", "service.active"]],
    [`replica_count: 3, run_comand: "hunter2"`, ["service.replica_count", "service.run_comand"]],
    [`repository_branch: "develop"`, ["service.repository_branch"]],
    [`github_app: true, auto_deploy: true, service_secret: "abc"`, ["service.service_secret", "service.auto_deploy"]],
  ])("to a new service are named: %s", async (extra, keys) => {
    const world = await setUp([]);
    save(world, configFile(world, { extra }));
    const warnings = await warningsOf(world, "production");
    expect(keysIn(warnings).toSorted()).toEqual(keys.toSorted());
    expect(warnings.join()).not.toContain("hunter2");
  });

  it.each(["preview", "production"] as const)("to an existing service are named on a %s run", async (role) => {
    const world = await setUp();
    const extra = `pre_deploy_command: "migrate hunter2", env: [{ key: "A", value: "hunter2" }], disk: { size: 1 }`;
    save(world, configFile(world, { extra }));
    const warnings = await warningsOf(world, role);
    expect(keysIn(warnings).toSorted()).toEqual([
      "service.disk",
      "service.env",
      "service.pod",
      "service.pre_deploy_command",
    ]);
    expect(warnings.join()).toContain("`pre-deploy-command`");
    expect(warnings.join()).not.toContain("hunter2");
  });

  it("include one outside `service`", async () => {
    const world = await setUpInStep();
    save(
      world,
      configFile(world).replace("{", `{ $schema: "x", deploy_tag: "ab12c", env: [{ key: "A", value: "b" }],`),
    );
    expect(keysIn(await warningsOf(world, "production"))).toEqual(["env"]);
  });

  it("leave out what the service has already, and what an input sets", async () => {
    const world = await setUpInStep();
    const { web, fake } = world;
    Object.assign(web.fields, { env: [{ key: "A", value: "b" }], replica_count: 2, root_path: "./" });
    fake.volumes.push({ fk_project: web.fields.fk_project, fk_service: web.id, mount_path: "/data", size: 1 });
    const extra = `env: [{ key: "A", value: "b" }], disk: { mount_path: "/data", size: 1 }, replica_count: 2,
      region: "Lisbon", run_command: "node other.js"`;
    save(world, configFile(world, { extra }));
    expect(keysIn(await warningsOf(world, "production"))).toEqual(["service.run_command"]);
    expect(await warningsOf(world, "production", { startCommand: "node server.js" })).toEqual([]);
  });

  it("leave out a file about another service", async () => {
    const world = await setUp();
    save(world, configFile(world, { name: "api" }));
    expect(await warningsOf(world, "production")).toEqual([]);
  });

  it("are all of a broken file's, which stops no run that can do without it", async () => {
    const world = await setUp();
    save(world, "{ hunter2");
    expect(await warningsOf(world, "production")).toEqual([expect.stringContaining("cannot be read")]);
  });

  it("are a finding of `doctor`", async () => {
    const world = await setUpInStep();
    save(world, configFile(world, { id: world.web.id, name: "old-name", extra: `run_command: "node other.js"` }));
    const findings = await (await world.start()).host.check(["web"]);
    expect(keysIn(findings.map(({ text }) => text))).toEqual(["service.run_command"]);
  });
});
