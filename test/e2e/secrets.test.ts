import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import type { FakeReply, FakeServer } from "../fakes/server.js";
import { canary, findLeaks, placesOfRequests, placesOfStep, tokensOf } from "../support/canaries.js";
import { HOSTED } from "../support/platforms.js";
import { preload } from "../support/preload.js";
import {
  createWorld,
  fetchText,
  PLATFORM_NAMES,
  type PlatformName,
  type RunResult,
  sampleApp,
  type World,
} from "../support/world.js";

const KEY_LINES = [1, 2, 3, 4].map((line) => canary(`key ${line}`, 64));
const CANARIES = {
  plain: canary("plain"),
  awkward: `${canary("awkward", 14)} &"/+=?${canary("awkward end", 14)}`,
  long: canary("long", 200),
  password: canary("password"),
  inFile: canary("in a file"),
  stored: canary("stored"),
  ofProduction: canary("of production"),
  ofProxy: canary("of the proxy"),
  purgeToken: canary("purge token"),
  ...Object.fromEntries(KEY_LINES.map((line, index) => [`keyLine${index}`, line])),
};
const STEP_ENV = {
  PLAIN: CANARIES.plain,
  AWKWARD: CANARIES.awkward,
  PEM: `-----BEGIN KEY-----\n${KEY_LINES.join("\n")}\n-----END KEY-----`,
  LIVE_KEY: CANARIES.ofProduction,
};
const INPUTS = {
  env: `PLAIN\nAWKWARD\nPEM\nLONG=${CANARIES.long}\nCACHE_URL=redis://app:${CANARIES.password}@cache.test:6379/0`,
  "env-production": "LIVE_KEY",
  "env-file": "{role}.env",
  "purge-token": CANARIES.purgeToken,
  "health-timeout": "30s",
};

/** Prints its variables as careless programs do. A tail of 40 lines starts inside the key; another is cut across. */
const CHATTER = `{
  const { PLAIN = "", AWKWARD = "", PEM = "", LONG = "", CACHE_URL = "x://" } = process.env;
  const base64 = (text) => Buffer.from(text).toString("base64");
  const lines = [
    ...["FROM_FILE", "STORED", "DATABASE_URL", "LIVE_KEY", "https_proxy"].map((name) => name + "=" + process.env[name]),
    "plain " + PLAIN,
    "password " + new URL(CACHE_URL).password + " of " + CACHE_URL,
    "in a query ?key=" + encodeURIComponent(AWKWARD) + "&" + new URLSearchParams({ AWKWARD }),
    "in JSON " + JSON.stringify({ AWKWARD, PEM }),
    "in base64 " + [PLAIN, "user:" + PLAIN, "u:" + AWKWARD, PEM].map(base64).join(" "),
    ...base64(LONG).match(/.{1,76}/g) ?? [],
    "in colour " + PLAIN.slice(0, 16) + "\\u001b[31m" + PLAIN.slice(16) + "\\u001b[0m",
    "x".repeat(380) + " " + PLAIN,
  ];
  while (lines.length < 36) lines.push("filler");
  console.log([PEM, ...lines].join("\\n"));
}`;

const COMMAND_LINE_RECORDER = `
  import { subscribe } from "node:diagnostics_channel";
  import { appendFileSync } from "node:fs";
  const file = new URL("command-lines.txt", import.meta.url);
  subscribe("child_process", ({ process: child }) =>
    queueMicrotask(() => appendFileSync(file, child.spawnargs.join(" ") + "\\n")));`;

/** JavaScript that saves its whole environment. */
const dump = (world: World, name: string) =>
  `require("node:fs").writeFileSync(${JSON.stringify(join(world.folder, `${name}.dump`))}, JSON.stringify(process.env));`;

async function setUp<Name extends PlatformName>(platform: Name) {
  const inputs = { ...INPUTS, database: platform === "prisma" ? "true" : undefined };
  const world = await createWorld({ platform, inputs, bundle: true, post: true });
  const { github, fixture } = world;
  github.permissions["id-token"] = "write";
  // Every server here is on loopback, so the proxy is never used.
  const https_proxy = github.server.url.replace("://", `://runner:${CANARIES.ofProxy}@`);
  const env = {
    ...STEP_ENV,
    https_proxy,
    NODE_OPTIONS: preload(world.folder, COMMAND_LINE_RECORDER),
    AN_ALIAS: github.token,
  };
  const prepare = (workspace: string) => writeFileSync(join(workspace, "preview.env"), `FROM_FILE=${CANARIES.inFile}`);

  function leaksOf(run: RunResult) {
    const platformRequests = fixture.server?.requests.filter((request) => !fixture.storesVariables(request)) ?? [];
    const fake = "fake" in fixture && "connections" in fixture.fake ? fixture.fake : undefined;
    const minted = fake?.connections.map(({ id, pass }) => [id, pass]) ?? [];
    return findLeaks(
      { ...CANARIES, ...tokensOf(world), ...Object.fromEntries(minted) },
      {
        ...placesOfStep(run),
        "post step": run.post.log,
        "command lines": readFileSync(join(world.folder, "command-lines.txt"), "utf8"),
        ...placesOfRequests("GitHub", github.server.requests, github.token),
        ...placesOfRequests(platform, platformRequests, world.inputs.token),
      },
    );
  }
  return { world, options: { env, prepare }, leaksOf };
}

describe("secrets stay in", { timeout: 240_000 }, () => {
  test.for(PLATFORM_NAMES)("on %s, when commands print them", async (platform) => {
    const { world, options, leaksOf } = await setUp(platform);
    const opened = world.openPr({
      files: {
        ...sampleApp({ beforeBuild: dump(world, "build") + CHATTER, beforeStart: dump(world, "start") }),
        "migrate.js": dump(world, "pre-deploy"),
        "smoke.js": dump(world, "smoke") + CHATTER,
      },
    });
    // Previews share `CACHE_URL` with production, which a pre-deploy command may do only with `yes`.
    const commands = { "pre-deploy-command": "node migrate.js", "smoke-command": "node smoke.js", yes: "true" };
    const healthy = await world.run(opened, { ...commands, "env-preview": `STORED=${CANARIES.stored}` }, options);
    expect(healthy.outputs.outcome, healthy.log).toBe("deployed");
    expect(await fetchText(`${healthy.outputs.url}/env/PEM`)).toBe(STEP_ENV.PEM);
    expect(await fetchText(`${healthy.outputs.url}/env/FROM_FILE`)).toBe(CANARIES.inFile);
    expect(healthy.log).toContain("plain ***");
    expect(healthy.masks).toEqual(expect.arrayContaining([CANARIES.plain, CANARIES.password, ...KEY_LINES]));
    expect(leaksOf(healthy)).toEqual([]);

    const dumps = readdirSync(world.folder).filter((name) => name.endsWith(".dump"));
    expect(dumps).toHaveLength(4);
    for (const name of dumps) {
      const inherited = readFileSync(join(world.folder, name), "utf8");
      expect(findLeaks({ ...tokensOf(world), ofProduction: CANARIES.ofProduction }, { [name]: inherited })).toEqual([]);
      expect(Object.keys(JSON.parse(inherited)).filter((key) => /^INPUT_|^GITHUB_(ENV|OUTPUT)$/.test(key))).toEqual([]);
    }

    // `STORED` is no longer declared, so only the platform can say that it is a secret. Partiri's builds get no variables.
    const failing = `${CHATTER}; process.exit(1);`;
    const files = platform === "partiri" ? { "migrate.js": failing } : { "build.js": failing };
    const broken = await world.run(world.push(opened.pr, files), commands, options);
    expect(broken.outputs["error-code"], broken.log).toMatch(/^(BUILD|DEPLOY)_FAILED$/);
    const [comment] = world.comments(opened.pr);
    expect(comment).toContain(platform === "prisma" ? "DATABASE_URL=***" : "STORED=***");
    expect(comment).toContain("plain ***");
    expect(leaksOf(broken)).toEqual([]);
  });

  const REFUSALS: Record<(typeof HOSTED)[number], (message: string) => FakeReply> = {
    railway: (message) => ({ json: { data: null, errors: [{ message }] } }),
    prisma: (message) => ({ status: 422, json: { error: { code: "validation-error", message } } }),
    partiri: (message) => ({ status: 400, json: { statusCode: 400, message } }),
  };

  test.for(HOSTED)("on %s, when the API's errors repeat them", async (platform) => {
    const { world, options, leaksOf } = await setUp(platform);
    const { fixture, github } = world;
    const coloured = `${CANARIES.plain.slice(0, 16)}\u001b[1m${CANARIES.plain.slice(16)}`;
    (fixture.server as FakeServer).intercept = async (request, handle) =>
      fixture.storesVariables(request)
        ? REFUSALS[platform](`Unusable: ${coloured} ${world.inputs.token} ${request.body}`)
        : handle();
    github.server.intercept = async ({ method, url, headers }, handle) =>
      method === "POST" && url.pathname.endsWith("/statuses")
        ? { status: 422, json: { message: `Not with ${headers.authorization}` } }
        : handle();

    const opened = world.openPr();
    const run = await world.run(opened, {}, options);
    expect(run.outputs.outcome, run.log).toBe("failed");
    expect(world.comments(opened.pr)[0]).toContain("Unusable: ");
    expect(run.log).toContain("Not with token ***");
    expect(leaksOf(run)).toEqual([]);

    const cli = await world.cli(["deploy", "--json"], {
      branch: opened.pr.branch,
      env: options.env,
      inputs: { "env-file": undefined },
    });
    expect(cli.envelope.error?.why).toContain("Unusable: ");
    expect(findLeaks({ ...CANARIES, ...tokensOf(world) }, { stdout: cli.stdout, stderr: cli.stderr })).toEqual([]);
  });
});
