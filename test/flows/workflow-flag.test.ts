import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { stringify } from "yaml";
import { writeFiles } from "../source/checkout.js";
import { createWorld, fetchText, inFolder, sampleApp } from "../support/world.js";

const FILE = ".github/workflows/deploy.yml";
const step = (inputs = {}, env = undefined) => ({ uses: "acme/branchline@v1", with: inputs, env });
const workflowOf = (steps, top = {}) =>
  stringify({ on: "push", ...top, jobs: Object.fromEntries(steps.map((one, at) => [`job${at}`, { steps: [one] }])) });

async function setUp(options = {}) {
  const world = await createWorld({ platform: "railway", ...options });
  const { token, "github-token": _, ...shared } = world.inputs;
  const usual = { ...shared, token: "${{ secrets.DEPLOY_TOKEN }}", "github-token": "${{ github.token }}" };
  const save = (steps, top = {}, file = FILE) => {
    const whole = steps.map((one) => ({ ...one, with: { ...usual, ...one.with } }));
    writeFiles(world.repository.root, { [file]: workflowOf(whole, top) });
  };
  const run = (line, env = {}, cwd = undefined) =>
    world.cli([...line.split(" "), "--json"], { inputs: false, cwd, env: { DEPLOY_TOKEN: token, ...env } });
  return { world, save, run };
}

const readVariable = ({ envelope }, name) => fetchText(`${envelope.result.apps[0].url}/env/${name}`);

test("takes the step's inputs and variables, lets flags win, and shows no secret", async () => {
  const { save, run } = await setUp();
  const env = "KEY\nLEVEL=${{ vars.level }}\nZONE=${{ env['ZONE'] }}\nHOME_TOWN=${{ env.TOWN }}";
  const inputs = { env, "env-preview": "ROLE=preview", "env-production": "LIVE", "health-path": "/env/NOWHERE" };
  save([step(inputs, { KEY: "${{ secrets.TEST_KEY }}", LIVE: "${{ secrets.LIVE }}" })], { env: { ZONE: "eu" } });
  const shell = { TEST_KEY: "sk_test_4eC39HqLyjWD", KEY: "my own", LEVEL: "debug", ZONE: "us", TOWN: "Oslo" };

  const result = await run("deploy --workflow --health-path /", shell);
  expect([result.envelope.outcome, result.envelope.warnings], result.stderr).toEqual(["deployed", []]);
  const values = await Promise.all(
    ["KEY", "LEVEL", "ZONE", "HOME_TOWN", "ROLE"].map((name) => readVariable(result, name)),
  );
  expect(values).toEqual([shell.TEST_KEY, "debug", "eu", "Oslo", "preview"]);
  expect(result.stderr).toContain(`Inputs: from the job \`job0\` of ${FILE}`);
  expect(result.stdout + result.stderr).not.toContain(shell.TEST_KEY);
});

test.for([
  ["deploy", { env: "A=${{ secrets.A }}" }, {}, "Set the environment variable `A`, or give `--env`."],
  ["deploy", { env: "A" }, { A: "${{ secrets.B }}" }, "Set the environment variable `B`, or remove `A`"],
  ["deploy", { env: "A" }, { A: "${{ github.sha }}" }, "replace all that the step declares with `--env`"],
  ["deploy", { image: "${{ steps.build.outputs.image }}" }, {}, "Give `--image` with its value"],
  ["deploy", { region: "${{ vars.A || '}}' }}" }, {}, "Give `--region`"],
  ["deploy", { apps: "shop:\n  env-preview: A=${{ secrets.A }}" }, {}, "or give `--apps`"],
  ["promote", { "env-production": "A=${{ secrets.EMPTY }}" }, {}, "`--env-production`"],
  ["promote", { "production-branch": "${{ vars.BRANCH }}" }, {}, "`--production-branch`"],
  ["promote", { pre_deploy_command: "npm run migrate" }, {}, "Did you mean `pre-deploy-command`?"],
  ["teardown", { path: "${{ matrix.path }}" }, {}, "`--path`"],
  ["status", { token: "${{ secrets.OTHER }}" }, {}, "`OTHER`, or give `--token`"],
  ["status", { token: "", platform: "" }, { RAILWAY_API_TOKEN: "${{ secrets.OTHER }}" }, "`OTHER`"],
])("%s with %j and %j is refused before anything changes: %s", async ([command, inputs, env, fix]) => {
  const { world, save, run } = await setUp();
  save([step(inputs, env)]);
  // The shell's own `A` may be meant for development.
  const { envelope, exitCode } = await run(`${command} --workflow`, { EMPTY: "", ...(env.A && { A: "mine" }) });
  expect([exitCode, envelope.command, envelope.error?.fix]).toEqual([2, command, expect.stringContaining(fix)]);
  expect(world.fixture.writes()).toEqual([]);
});

test("a value that the command does not need may be missing, and a `yes` serves only its own command", async () => {
  const { world, save, run } = await setUp();
  await world.release(sampleApp({ version: "v2" }));
  const apps = "shop:\n  env: A=${{ secrets.A }}\n  region: ${{ vars.REGION }}";
  save([
    step(
      { apps, "env-preview": "B", "seed-comand": "x", image: "${{ inputs.image }}", yes: "true" },
      { B: "${{ secrets.B }}" },
    ),
  ]);
  expect((await run("status --workflow")).envelope).toMatchObject({ ok: true, warnings: [] });
  expect((await run("pause --workflow")).envelope.error?.code).toBe("CONFIRMATION_REQUIRED");
});

test("a variable that no input names gets a warning, and an empty flag leaves an input unset", async () => {
  const { save, run } = await setUp();
  save([step({ image: "${{ inputs.image }}" }, { TESTER: "${{ secrets.TESTER }}" })]);
  expect((await run("deploy --workflow --dry-run --image=")).envelope).toMatchObject({
    outcome: "planned",
    warnings: [expect.stringContaining("Your commands run without `TESTER`.")],
  });
});

test("the step's token never goes to another platform", async () => {
  const { save, run } = await setUp();
  save([step()]);
  const partiri = await createWorld({ platform: "partiri" });
  const { envelope } = await run(`status --workflow --platform partiri --api-url ${partiri.inputs["api-url"]}`);
  expect(envelope.error?.code).toBe("AUTH_REQUIRED");
});

test("in a monorepo, paths start where they are written, and `--app` picks an entry", async () => {
  const apps = ["api", "web"].map((name) => ({ name, path: `apps/${name}` }));
  const { world, save, run } = await setUp({ apps });
  const entries = { api: { path: "apps/api" }, web: { path: "apps/web", needs: "api", "health-path": "/env/NOWHERE" } };
  save([step({ apps: stringify(entries) })]);
  writeFiles(world.repository.root, inFolder("apps/web", { "my.env": "FROM=file" }));
  const cwd = join(world.repository.root, "apps/web");
  const result = await run("deploy --workflow --app web --dotenv my.env --health-path /", {}, cwd);
  expect(result.envelope.result.apps, result.stderr).toMatchObject([{ name: "web", outcome: "deployed" }]);
  expect(await readVariable(result, "FROM")).toBe("file");
});

describe("the step", () => {
  const STAGING = [step({ "production-environment": "staging" }), step({ command: "promote" })];
  const SPLIT = [
    step({ command: "deploy", label: "x" }),
    step({ command: "promote" }),
    step({ command: "sweep", ttl: "1d" }),
  ];
  test.for([
    ["sweep", [step(), step({ command: "sweep", ttl: "1d" })], "job1"],
    ["reset", SPLIT, "job0"],
    ["rollback", SPLIT, "job1"],
    ["status", [step(), step()], "job0"],
    ["status --label y", SPLIT, "job0"],
    ["rollback --production-environment staging", STAGING, "job0"],
    ["rollback --production-environment production", STAGING, "job1"],
    ["rollback", STAGING, "Give `--production-environment` with the value"],
    ["promote", STAGING, "Give `--production-environment` with the value"],
    ["status", SPLIT, "--workflow FILE#JOB"],
    ["promote", [step({}, { A: "1" }), step({}, { A: "2" })], "--workflow FILE#JOB"],
    ["promote", [step({ command: "deploy" })], "give the flags yourself"],
    ["deploy", [{ uses: "acme/branchline-docs@v1" }], "branchline init"],
    ["init", [step()], "Leave out `--workflow`"],
  ])("for `%s` among %j: %s", async ([line, steps, expected]) => {
    const { save, run } = await setUp();
    save(steps);
    const { envelope, stderr } = await run(`${line} --workflow --dry-run`);
    expect(/from the job `(\w+)`/.exec(stderr)?.[1] ?? envelope.error.fix).toContain(expected);
  });

  test.for([
    [[step({ label: "x" }), step()], "in which they differ: `--label`"],
    [[step({}, { A: "1" }), step({}, { A: "2" })], "Their `env` differs"],
  ])("cannot be told from another of its job among %j: %s", async ([steps, fix]) => {
    const { world, run } = await setUp();
    writeFiles(world.repository.root, { [FILE]: stringify({ on: "push", jobs: { deploy: { steps } } }) });
    expect((await run("status --workflow")).envelope.error?.fix).toContain(fix);
  });

  test("is in the file that is named, and a broken file is never passed over", async () => {
    const { world, save, run } = await setUp();
    save([step()]);
    save([step({ label: "x" })], {}, ".github/workflows/other.yaml");
    expect((await run("status --workflow")).envelope.error?.fix).toContain("--workflow FILE");
    expect((await run("status --workflow other.yaml#job1")).envelope.error?.why).toContain("the job `job1`");
    for (const name of ["other.yaml", ".github/workflows/other.yaml", "other.yaml#job0"])
      expect((await run(`status --workflow ${name}`)).stderr).toContain("of .github/workflows/other.yaml");
    expect((await run("status --workflow s3cret")).stdout).toMatch(/^(?!.*s3cret).*names no file/s);
    writeFiles(world.repository.root, { ".github/workflows/other.yaml": "jobs: [\n  uses: acme/branchline@v1" });
    expect((await run("status --workflow")).envelope.error?.why).toContain("not valid YAML at line 2");
  });
});

test("without the flag nothing is taken, and only a command that changes something hints at it", async () => {
  const { world, save } = await setUp();
  const hints = async (command) => {
    const { stderr, envelope } = await world.cli([command, "--json", "--dry-run"]);
    expect([envelope.ok, envelope.warnings], stderr).toEqual([true, []]);
    return stderr.includes("add `--workflow`");
  };
  expect(await hints("deploy")).toBe(false);
  save([step({ env: "MISSING" })]);
  expect([await hints("deploy"), await hints("status")]).toEqual([true, false]);
});
