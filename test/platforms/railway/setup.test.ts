// What Railway would refuse, skip or ignore, caught before anything changes.
import { describe, expect, test } from "vitest";
import { withShell } from "../../../src/platforms/railway/resources/commands.js";
import { fetchText } from "../../support/fetch-text.js";
import { inFolder } from "../../support/repository.js";
import { sampleApp } from "../../support/sample-app.js";
import { setUp, within, withOptions } from "./harness.js";

const refusal = (text: string) => ({ code: "USAGE_ERROR", details: { why: expect.stringContaining(text) } });

describe("Railway's Watch Paths", () => {
  test("are cleared in a preview, and there alone", async () => {
    const { fixture, fake, write, release } = await setUp();
    Object.assign(fake, { runsNothing: false }).addService("web", { watchPatterns: ["/src/**"] });
    expect((await release("feature")).preflight.steps).toContain("Clear the Watch Paths of web");
    write(sampleApp({ version: "unwatched" }));
    await release("feature");
    expect([await fetchText(fake.previews[0].instance("web").url), fixture.productionWrites()]).toEqual([
      "unwatched",
      [],
    ]);
  });

  test.for([
    [["/apps/web/**"], undefined, 'the upload starts at "apps/web"'],
    [["apps/web/server.js", "*.json"], undefined, "name apps/web/server.js"],
    [["/backend/**"], undefined, "match none"],
    [["/apps/web/**"], "/apps/web", undefined],
    [["**/*.js"], undefined, undefined],
    [["/server.js"], undefined, undefined],
  ] as const)(
    "%j with the root directory %s are judged at the plan and by `doctor`",
    async ([patterns, rootDirectory, problem]) => {
      const { fixture, fake, begin, check } = await setUp(
        ["web"],
        inFolder("apps/web", sampleApp()) as Record<string, string>,
      );
      fake.addService("web", { watchPatterns: [...patterns], rootDirectory });
      const run = { apps: { web: "apps/web" } };
      const findings = (await check(run)).filter(({ subject }) => subject === "Watch Paths");
      expect(findings.map(({ level }) => level)).toEqual(problem ? ["warning", "problem"] : ["warning"]);
      expect(await begin("main", run).catch((error) => error)).toMatchObject(
        problem ? refusal(problem) : { state: {} },
      );
      expect(fixture.writes()).toEqual([]);
    },
  );

  test.for([
    ["nothing else", true, () => {}],
    ["a variable, by hand", false, (web) => web.setVariables({ BY_HAND: "value" })],
    ["a variable that it refers to", false, (web) => web.environment.instance("api").setVariables({ KEY: "new" })],
    ["another service's variable", true, (web) => web.environment.instance("api").setVariables({ OTHER: "new" })],
    ["a setting", false, (web) => delete web.config.deploy.healthcheckPath],
  ] as const)("may excuse a skip in production when %s has changed: %s", async ([, mayExcuse, change]) => {
    const { fake, write, release } = await setUp();
    Object.assign(fake, { runsNothing: false }).addService("api", { variables: { KEY: "old" } });
    const web = fake.addService("web", { watchPatterns: ["/server.js"], variables: { KEY: "${{api.KEY}}" } });
    const run = { settings: { healthPath: "/" } };
    await release("main", run);
    write({ "README.md": "New" });
    change(web);
    const { verdict } = await release("main", run);
    expect(verdict.state).toBe("skipped");
    expect(["server.js", "README.md"].map((path) => verdict.isWatched?.(path))).toEqual(
      mayExcuse ? [true, false] : [undefined, undefined],
    );
  });
});

describe("Railway's config files", () => {
  const MIGRATE = "npm run migrate -- --password hunter2";
  const json = JSON.stringify({ deploy: { preDeployCommand: [MIGRATE], cronSchedule: "0 3 * * *" } });
  const toml = `[build]\nbuilder = "DOCKERFILE"\n[deploy]\nstartCommand = "node a.js"\nrestartPolicyType = "on_failure"`;
  const perEnvironment = JSON.stringify({
    environments: { pr: { deploy: { startCommand: "a" } }, production: { build: { buildCommand: "b" } } },
  });

  test.for([
    [
      "what the service lacks",
      { "railway.json": json },
      {},
      [
        /^railway.json sets preDeployCommand, cronSchedule, which.*`pre-deploy-command` for preDeployCommand, and cronSchedule in the service's settings/,
      ],
    ],
    [
      "nothing that an input or the service has",
      { "railway.json": json },
      { settings: { preDeployCommand: MIGRATE }, cron: "0 3 * * *" },
      [],
    ],
    [
      "a conflict, and no default",
      { "railway.toml": toml },
      { settings: { startCommand: "node b.js" } },
      [/^railway.toml sets startCommand.*`start-command`/],
    ],
    [
      "TOML before JSON",
      { "railway.toml": toml, "railway.json": json },
      {},
      [/^railway.toml sets startCommand, which/],
    ],
    ["production's section", { "railway.json": perEnvironment }, {}, [/sets buildCommand, which/]],
    [
      "a preview's sections",
      { "railway.json": perEnvironment },
      { branch: "feature" },
      [/sets buildCommand, startCommand, which/],
    ],
    [
      "a file at a path of the service's own",
      { "ops/web.json": json },
      { configFile: "/ops/web.json" },
      [/^ops\/web.json sets/],
    ],
    [
      "a file as Windows saves it",
      { "railway.toml": `\uFEFF${toml.replaceAll("\n", "\r\n")}` },
      {},
      [/sets startCommand, which/],
    ],
    ["a broken file", { "railway.toml": `startCommand = ${MIGRATE}` }, {}, [/^railway.toml is not a valid/]],
    [
      "code that is not applied",
      { ".railway/railway.ts": "" },
      {},
      [/^Branchline does not apply .railway\/railway.ts/],
    ],
  ] as const)(
    "are named at the plan and by `doctor`: %s",
    async ([, files, { branch = "main", cron, configFile, ...run }, expected]) => {
      const { fake, begin, check } = await setUp(["web"], { ...sampleApp(), ...files });
      fake.addService("web", { cronSchedule: cron }).config.configFile = configFile;
      const { warnings } = (await begin(branch, run)).log;
      expect(warnings).toEqual(expected.map((pattern) => expect.stringMatching(pattern)));
      expect(warnings.join()).not.toContain("hunter2");
      const findings = (await check(run)).filter(({ subject }) => subject === "Config file");
      if (branch === "main") expect(findings.map(({ text, fix }) => `${text} ${fix}`)).toEqual(warnings);
    },
  );
});

describe("`region` on Railway", () => {
  const settings = { region: "europe-west4-drams3a" };

  test.for(["main", "feature"])("must be one that Railway has, for %s", async (branch) => {
    const { fixture, begin } = await setUp([]);
    await expect(begin(branch, { settings: { region: "europe" } })).rejects.toMatchObject({
      code: "USAGE_ERROR",
      details: { fix: expect.stringContaining("europe-west4-drams3a") },
    });
    expect(fixture.writes()).toEqual([]);
  });

  test("moves a volume only with `yes`", async () => {
    const { fixture, fake, begin, release } = await setUp();
    const [volume] = fake.addService("web", { volume: true }).volumes;
    await expect(begin("main", { settings })).rejects.toMatchObject({ code: "CONFIRMATION_REQUIRED" });
    await begin("main", { settings: { region: volume.region } });
    expect(fixture.writes()).toEqual([]);

    const { preflight } = await release("main", { settings, context: withOptions({ yes: true }) });
    expect([preflight.steps.at(-1), volume.region]).toEqual([
      `Move the volume web-volume to ${settings.region}`,
      settings.region,
    ]);
    expect((await release("main", { settings })).verdict.state).toBe("live");
  });

  test("needs no `yes` for a new preview's empty volume", async () => {
    const { fake, release } = await setUp();
    fake.addService("web", { volume: true });
    await release("feature", { settings });
    expect([...fake.production.volumes, ...fake.previewVolumes].map(({ region }) => region)).toEqual([
      "us-west2",
      settings.region,
    ]);
  });
});

describe("other inputs on Railway", () => {
  test.for(["/api/health-check", "/health.json", "/health?deep=1"])(
    "`health-path: %s` is left to our probe, and said so",
    async (healthPath) => {
      const { fake, release } = await setUp();
      const { verdict, log } = await release("main", { settings: { healthPath } });
      expect([verdict.state, fake.deployments[0].config.deploy]).toEqual(["live", {}]);
      expect(log.warnings).toEqual([expect.stringContaining("only Branchline's probe")]);
    },
  );

  test.for([
    ["registry.example:5000/web@sha256:ab12", 1],
    ["registry.example:5000/web:main@sha256:ab12", 0],
    ["web:2", 0],
  ] as const)("`image: %s` gets %i warnings of a missing tag", async ([image, count]) => {
    const { log } = await (await setUp()).begin("main", { settings: { image } });
    expect(log.warnings.filter((text) => text.includes("no tag"))).toHaveLength(count);
  });

  test.for([false, true])("`image` replaces a repository, where `null` clearing it is %s", async (nullClears) => {
    const { fake, release } = await setUp();
    fake.reports.nullClears = nullClears;
    fake.images.set("acme/web:2", undefined);
    fake.addService("web", { repo: "acme/shop" });
    await within(6000, () => release("main", { settings: { image: "acme/web:2" } }));
    expect(fake.deployments.map(({ origin }) => origin.image)).toEqual(["acme/web:2"]);
  });

  test.for(["an image", "a Dockerfile"])("`start-command` gets a shell on %s", async (kind) => {
    const { fake, release } = await setUp(["web"], { ...sampleApp(), Dockerfile: "FROM node" });
    Object.assign(fake, { runsNothing: false }).images.set("acme/web:2", sampleApp());
    const startCommand = `node build.js && GREETING="it's $PORT" node server.js`;
    await release("main", { settings: { startCommand, image: kind === "an image" ? "acme/web:2" : undefined } });
    expect(await fetchText(`${fake.production.instance("web").url}/env/GREETING`)).toMatch(/^it's \d+$/);
  });

  test.for([
    ["node server.js --port 80", false],
    [`node -e "a(); b()"`, false],
    [`sh -c "exec app --port $PORT"`, false],
    ["app --port $PORT", true],
    [`app --port "$PORT"`, true],
    ["NODE_ENV=production app", true],
    ["migrate\napp", true],
    ["sh -c 'migrate' && app", true],
  ] as const)("the command %j needs a shell: %s", ([command, needsShell]) => {
    expect(withShell(command) !== command).toBe(needsShell);
  });
});
