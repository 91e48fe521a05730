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

  test("--help fits 80 columns, names every command and input, and has examples that use them", async () => {
    const { stdout, stderr, exitCode } = await cli("deploy --help");
    expect([exitCode, stderr]).toEqual([0, ""]);
    expect(stdout.split("\n").filter((line) => line.length > 80)).toEqual([]);
    const flags = Object.keys(INPUTS).flatMap((name) => (name === "command" ? [] : `--${name}`));
    for (const term of [...Object.keys(COMMANDS), ...flags]) expect(stdout).toContain(`\n  ${term} `);
    const examples = [...stdout.matchAll(/^ {2}branchline (\w+)(.*)/gm)];
    expect(examples.length).toBeGreaterThan(3);
    for (const [, command, rest] of examples) {
      expect(Object.keys(COMMANDS)).toContain(command);
      expect([...flags, "--json"]).toEqual(expect.arrayContaining(rest.match(/--[\w-]+/g) ?? []));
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
    ["deplyo", "deploy"],
    ["deploy --dry-rn", "--dry-run"],
    ["deploy --tokn=s3cret-value", "--token"],
    ["deploy --json=s3cret-value", "takes no value"],
    ["deploy --branch", "--branch"],
    ["deploy s3cret-value", "Too many arguments"],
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
