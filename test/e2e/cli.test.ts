import { existsSync, mkdirSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import manifest from "../../package.json" with { type: "json" };
import { INPUTS } from "../../src/config/inputs/definition.js";
import { COMMANDS } from "../../src/report/commands.js";
import { preload } from "../support/preload.js";
import { createWorld, sampleApp, type World } from "../support/world.js";

const ESCAPE = "\u001b";

describe("the command line", () => {
  let world: World;
  beforeAll(async () => {
    world = await createWorld({ platform: "local" });
  });
  const cli = (args: string, env = {}, bundle = true) =>
    world.cli(args.split(" ").filter(Boolean), { inputs: false, env, bundle });

  test("--help fits a screen or two, and names every command and `--dotenv`", async () => {
    const { stdout, stderr, exitCode } = await cli("--help");
    expect([exitCode, stderr]).toEqual([0, ""]);
    expect(stdout.split("\n").length).toBeLessThan(48);
    expect(stdout.split("\n").filter((line) => line.length > 80)).toEqual([]);
    for (const command of Object.keys(COMMANDS)) expect(stdout).toContain(`\n  ${command} `);
    expect(stdout).toContain("--dotenv");
  });

  test("each command's --help has its own flags, with examples that use them, and together they have all", async () => {
    const flagsOf = {};
    for (const command of Object.keys(COMMANDS)) {
      const { stdout } = await cli(`${command} --help`, {}, false);
      expect(stdout).toMatch(new RegExp(`^Usage: branchline ${command} `));
      expect(stdout.split("\n").filter((line) => line.length > 80)).toEqual([]);
      flagsOf[command] = stdout.match(/(?<=^ {2})--[\w-]+/gm);
      const examples = stdout.split("Examples:")[1];
      expect(flagsOf[command], command).toEqual(expect.arrayContaining(examples.match(/--[\w-]+/g) ?? []));
    }
    const spelt = { command: [], "env-file": "--dotenv", comment: "--no-comment" };
    expect(Object.values(flagsOf).flat()).toEqual(
      expect.arrayContaining(Object.keys(INPUTS).flatMap((name) => spelt[name] ?? `--${name}`)),
    );
    const commandsWith = (flag) => Object.keys(flagsOf).filter((command) => flagsOf[command].includes(flag));
    expect(["--follow", "--to", "--backup"].map(commandsWith)).toEqual([
      ["logs"],
      ["rollback", "logs"],
      ["auto", "promote", "doctor"],
    ]);
    expect((await cli("help logs", {}, false)).stdout).toContain("--follow");
  });

  test("a command still takes the flags that its help leaves out", async () => {
    expect((await cli("status --json --force --retention 1d", {}, false)).envelope.ok).toBe(true);
  });

  test("`deploy .` takes the folder, after a switch too, and says its target first", async () => {
    const { envelope, stderr } = await cli("deploy --no-comment --dry-run . --json", {}, false);
    expect(envelope, stderr).toMatchObject({ outcome: "planned", result: { apps: [{ name: "shop" }] } });
    expect(stderr).toMatch(/^Target: the preview of `scratch`, on Local\n/);
  });

  test("an error in a terminal does not mention actions/checkout", async () => {
    mkdirSync(join(world.repository.root, "empty"));
    for (const args of ["deploy --path nowhere", "deploy empty"]) {
      expect((await cli(args, {}, false)).stderr).toMatch(/Fix: +Set `--path`/);
    }
  });

  test.for([
    ["help", 0],
    ["", 2],
  ] as const)("`branchline %s` prints the help and exits with %i", async ([args, exitCode]) => {
    expect(await cli(args)).toMatchObject({ exitCode, stdout: expect.stringMatching(/^Usage: branchline/) });
  });

  test("--version prints the package's", async () => {
    expect(await cli("--version")).toMatchObject({ exitCode: 0, stdout: `${manifest.version}\n`, stderr: "" });
  });

  test.for([
    ["deplyo --branch main", "Did you mean `deploy`?"],
    ["deploy --tokn=s3cret-value", "--token"],
    ["status --follow", "Run `branchline logs`, or remove `--follow`."],
    ["deploy --env UNSET_NAME", "UNSET_NAME"],
  ])("`%s` exits with 2, and stderr names %s", async ([args, hint]) => {
    const { exitCode, stdout, stderr } = await cli(args, {}, false);
    expect([exitCode, stdout]).toEqual([2, ""]);
    expect(stderr).toContain(hint);
    expect(stderr).not.toContain("s3cret");
  });

  test("--json gives the envelope for arguments that cannot be read", async () => {
    const { envelope, exitCode } = await cli("deploy --json --nope");
    expect([exitCode, envelope.ok, envelope.error?.code]).toEqual([2, false, "USAGE_ERROR"]);
  });

  test("--json keeps the action's words, while the report names flags", async () => {
    const { envelope, stderr } = await cli("status --json --lines many", {}, false);
    expect(envelope.error?.why).toBe('`lines` is "many".');
    expect(stderr).toContain('`--lines` is "many".');
  });

  test("a switch before the command does not swallow it", async () => {
    expect((await cli("--dry-run deploy --json")).envelope).toMatchObject({ command: "deploy", outcome: "planned" });
  });

  test("colour needs a terminal, and gives way to NO_COLOR", async () => {
    const NODE_OPTIONS = preload(world.folder, "process.stdout.isTTY = process.stderr.isTTY = true;");
    const settings = [{ NODE_OPTIONS }, { NODE_OPTIONS, NO_COLOR: "1" }, { NODE_OPTIONS, TERM: "dumb" }, {}];
    const runs = await Promise.all(settings.map((env) => cli("status", env)));
    expect(runs.map(({ stdout }) => stdout.includes(ESCAPE))).toEqual([true, false, false, false]);
  });
});

describe("a deploy in a pipe", () => {
  const beforeBuild = `console.log("${ESCAPE}[32mgreen words${ESCAPE}[0m");`;

  test("keeps stdout for the result, and progress on stderr, without colour", async () => {
    const world = await createWorld({ platform: "local", files: sampleApp({ beforeBuild }), bundle: true });
    const asJson = await world.cli(["deploy", "--json"]);
    expect(JSON.parse(asJson.stdout), asJson.stderr).toMatchObject({ ok: true, outcome: "deployed" });
    expect(asJson.exitCode).toBe(0);
    expect(asJson.stderr).toContain("green words");

    const asText = await world.cli(["status"]);
    expect(asText.stdout).toContain(asJson.envelope.result.apps[0]?.url);
    expect(asJson.stdout + asJson.stderr + asText.stdout).not.toContain(ESCAPE);
  });

  test("exits with 1 when it fails, with the report on stderr", async () => {
    const world = await createWorld({ platform: "local", files: sampleApp({ build: "fails" }), bundle: true });
    const { exitCode, stdout, stderr } = await world.cli(["deploy"]);
    expect([exitCode, stdout]).toEqual([1, ""]);
    expect(stderr).toMatch(/Preview failed.*TS2304.*BUILD_FAILED.*Why:.*Fix:/s);
  });

  // Windows has no way to send a process Ctrl-C.
  test.runIf(process.platform !== "win32")("exits with 130 on Ctrl-C, and still prints the envelope", async () => {
    const files = sampleApp({ beforeBuild: "setInterval(() => {}, 1000);" });
    const child = await (await createWorld({ platform: "local", files, bundle: true })).startCli(["deploy", "--json"]);
    await child.waitForOutput("Compiling");
    child.signal("SIGINT");
    const { exitCode, stdout } = await child.exit;
    expect([exitCode, JSON.parse(stdout).error.code]).toEqual([130, "CANCELED"]);
  });
});

describe("on a terminal", () => {
  const WITHOUT_ORIGIN = { GIT_CONFIG_COUNT: "1", GIT_CONFIG_KEY_0: "remote.origin.url", GIT_CONFIG_VALUE_0: "/none" };
  const TERMINAL = "process.stdin.isTTY = process.stderr.isTTY = true;";

  test("a long wait is one line that moves, and is gone before the report", async () => {
    const world = await createWorld({ platform: "railway", bundle: true });
    world.fixture.setBuildTime(2000);
    const { stderr, exitCode } = await world.cli(["deploy"], {
      env: { NODE_OPTIONS: preload(world.folder, TERMINAL), NO_COLOR: "1" },
    });
    const clear = `\r${ESCAPE}[2K`;
    expect(
      new Set(stderr.split(clear).filter((frame) => /^\S \d+ s {2}.*on Railway$/.test(frame))).size,
      stderr,
    ).toBeGreaterThan(3);
    const left = stderr.split("\n").map((line) => line.split(clear).at(-1));
    expect([exitCode, left.filter((line) => line.includes("building"))]).toEqual([0, []]);
  });

  test.for([
    ["https://github.com/acme/ship\ny\n", true, "acme/ship"],
    ["${{ a }}/b\n\n", false, "OWNER/branchline"],
    ["", false, "OWNER/branchline"],
  ] as const)("`init` asks, and for the answers %j writes: %s", async ([answer, isWritten, action]) => {
    const world = await createWorld({ platform: "local", bundle: true });
    const typing = `import { Readable } from "node:stream";
      Object.defineProperty(process, "stdin", { value: Readable.from([${JSON.stringify(answer)}]) }); ${TERMINAL}`;
    const { stdout, stderr, exitCode } = await world.cli(["init"], {
      // Wherever this checkout was cloned from, its `origin` must not answer the first question.
      env: { NODE_OPTIONS: preload(world.folder, typing), ...WITHOUT_ORIGIN },
    });
    expect([stdout, stderr]).toEqual([expect.stringContaining(`uses: ${action}@v1`), expect.stringContaining("[y/N]")]);
    expect([exitCode, existsSync(join(world.repository.root, ".github/workflows/deploy.yml"))]).toEqual([0, isWritten]);
  });
});

test("`--no-comment` keeps a run with GitHub from commenting", async () => {
  const world = await createWorld({ platform: "railway" });
  const { pr } = world.openPr({ branch: "feat" });
  const env = { GITHUB_REPOSITORY: "acme/shop", GITHUB_API_URL: world.github.apiUrl, GITHUB_TOKEN: world.github.token };
  const deploy = (...flags) => world.cli(["deploy", "--pr", String(pr.number), ...flags], { branch: "feat", env });
  expect([(await deploy("--no-comment")).exitCode, world.github.comments.length]).toEqual([0, 0]);
  expect([(await deploy()).exitCode, world.github.comments.length]).toEqual([0, 1]);
});
