// Runs the workflow in a world's repository under act, which is a real workflow runner, with no container.
//
//   const run = await runWorkflow(world, world.openPr());
//   const edited = await runWorkflow(world, event, { prepare: (checkout) => writeFiles(checkout, { "new.js": "" }) });

import { spawn } from "node:child_process";
import { once } from "node:events";
import { cpSync, existsSync, mkdirSync, mkdtempSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { parse } from "yaml";
import { onCleanup } from "../support/cleanup.js";
import { stopSkipping } from "../support/clock.js";
import { DIST } from "../support/context.js";
import type { WorkflowEvent } from "../support/events.js";
import type { World } from "../support/world.js";
import { ACTION, LATER_STEP_ID, STEP_ID, WORKFLOW_FILE } from "./workflows.js";

const DEFAULT_PULL_REQUEST_TYPES = ["opened", "synchronize", "reopened"];

interface Options {
  /** Changes the checkout before act starts, as someone who tries a workflow on a laptop does. */
  prepare?(checkout: string): unknown;
}

export async function runWorkflow(world: World, event: WorkflowEvent, options: Options = {}) {
  return (await startWorkflow(world, event, options)).result;
}

export async function startWorkflow(world: World, event: WorkflowEvent, { prepare }: Options = {}) {
  // The processes that act starts read the real clock.
  stopSkipping();
  const { github } = world;
  const folder = mkdtempSync(join(world.folder, "job-"));
  const checkout = join(folder, "shop");
  // act answers `actions/checkout` with a copy of the folder that it starts in.
  await world.repository.shallowClone(checkout, event.sha, /^refs\/heads\/(.+)/.exec(event.ref)?.[1]);
  await prepare?.(checkout);

  const workflow = parse(readFileSync(join(checkout, WORKFLOW_FILE), "utf8"));
  requireLoopbackOnly(readFileSync("/proc/self/net/dev", "utf8"));
  requireFakePlatform(workflow);
  requireTrigger(workflow, event);
  // act applies no `permissions`, so the fake GitHub does.
  for (const scope of Object.keys(github.permissions))
    github.permissions[scope] = workflow.permissions[scope] ?? "none";

  const runId = github.nextId();
  github.runs.set(runId, { status: "in_progress", attempt: 1 });
  writeFileSync(join(folder, "event.json"), JSON.stringify(event.payload));
  const act = spawn("act", argumentsOf(world, event, folder, runId), {
    cwd: checkout,
    env: environmentOf(world, folder),
    stdio: ["ignore", "pipe", "pipe"],
  });
  onCleanup(() => act.kill("SIGKILL"));
  const printed = { stdout: "", stderr: "" };
  for (const name of ["stdout", "stderr"]) {
    act[name].setEncoding("utf8").on("data", (text) => {
      printed[name] += text;
    });
  }
  const entries = () => [printed.stdout, printed.stderr].flatMap(readEntries);

  return {
    /** What has been printed so far. */
    log: () => logOf(entries()),
    /** act kills the running step with SIGKILL, and goes on to the post steps. */
    cancel: () => act.kill("SIGINT"),
    result: once(act, "close").then(([exitCode]) => {
      github.runs.set(runId, { status: "completed", attempt: 1 });
      return { exitCode, ...describeJob(entries(), join(folder, "outputs.json")) };
    }),
  };
}

/** Takes the text of `/proc/self/net/dev`, which also lists the interfaces that are down or have no address. */
export function requireLoopbackOnly(devices: string): void {
  const names = [...devices.matchAll(/^\s*(\S+):/gm)].map(([, name]) => name);
  if (names.join() === "lo") return;
  throw new Error(
    `act may start only where loopback is the only interface, and here are: ${names.join(", ")}. Use \`npm run test:runner\`.`,
  );
}

/** act drops inputs that come through the environment, and the action would then call the real platform. */
export function requireFakePlatform(workflow): void {
  const steps = Object.values(workflow.jobs).flatMap((job) => job.steps);
  for (const { uses, with: inputs = {} } of steps) {
    if (uses !== ACTION || inputs.platform === "local" || /^http:\/\/127\.0\.0\.1:\d+$/.test(inputs["api-url"]))
      continue;
    throw new Error("A hosted platform's step needs an `api-url` on loopback, in the workflow itself.");
  }
}

/** act ignores `types` and `branches`, and so would run a workflow that GitHub never starts. */
function requireTrigger({ on }, { name, ref, payload }: WorkflowEvent): void {
  const filter = (typeof on === "string" ? { [on]: null } : on)[name];
  const hasType = name !== "pull_request" || (filter?.types ?? DEFAULT_PULL_REQUEST_TYPES).includes(payload.action);
  const hasBranch = name !== "push" || (filter?.branches?.includes(ref.replace("refs/heads/", "")) ?? true);
  if (filter === undefined || !hasType || !hasBranch) {
    throw new Error(`GitHub would not start this workflow for ${name} (${payload.action ?? ref}).`);
  }
}

function argumentsOf(world: World, event: WorkflowEvent, folder: string, runId: number): string[] {
  const { github, fixture } = world;
  const variables = {
    GITHUB_SERVER_URL: github.server.url,
    GITHUB_API_URL: github.apiUrl,
    GITHUB_GRAPHQL_URL: github.graphqlUrl,
    GITHUB_REPOSITORY: github.fullName,
    GITHUB_REF: event.ref,
    SHA_REF: event.sha,
    GITHUB_RUN_ID: runId,
    OUTPUTS_FILE: join(folder, "outputs.json"),
  };
  // Without a GITHUB_TOKEN, act would ask `gh` for the user's own.
  const secrets = { GITHUB_TOKEN: github.token, RAILWAY_API_TOKEN: fixture.inputs.token ?? "none" };
  const pairs = (flag: string, values: object) =>
    Object.entries(values).flatMap(([name, value]) => [flag, `${name}=${value}`]);
  return [
    [event.name, "--json", "--workflows", WORKFLOW_FILE, "--eventpath", join(folder, "event.json")],
    ["--actor", event.actor, "--platform", "ubuntu-latest=-self-hosted", "--container-daemon-socket", "-"],
    ["--local-repository", `${ACTION}=${publishAction(world)}`],
    ["--action-offline-mode", "--action-cache-path", join(folder, "cache")],
    ["--no-cache-server", "--cache-server-addr", "127.0.0.1", "--artifact-server-addr", "127.0.0.1"],
    ["env", "secret", "var", "input"].flatMap((kind) => [`--${kind}-file`, "/dev/null"]),
    pairs("--secret", secrets),
    pairs("--env", variables),
  ].flat();
}

/** act reads the action's whole folder into memory, so it gets only the files that a runner uses. */
function publishAction(world: World): string {
  const folder = join(world.folder, "action");
  if (existsSync(folder)) return folder;
  cpSync(DIST, join(folder, "dist"), { recursive: true });
  cpSync(join(DIST, "../action.yml"), join(folder, "action.yml"));
  return folder;
}

/** Steps inherit it. The home is the world's, which has no settings for act and keeps npm offline. */
function environmentOf(world: World, folder: string) {
  const temporary = join(folder, "tmp");
  mkdirSync(temporary);
  return {
    PATH: process.env.PATH,
    HOME: join(world.folder, "home"),
    TMPDIR: temporary,
    GIT_CONFIG_NOSYSTEM: "1",
    ACT_DISABLE_VERSION_CHECK: "1",
    DOCKER_HOST: `unix://${folder}/no-docker`,
    ...world.fixture.env,
  };
}

/** The last line may still be on its way. */
function readEntries(text: string) {
  return text
    .split("\n")
    .slice(0, -1)
    .map((line) => (line.startsWith("{") ? JSON.parse(line) : { msg: line }));
}

/** act masks `msg` alone, so no other field may be shown. */
function logOf(entries): string {
  return entries.map(({ msg }) => msg.trimEnd()).join("\n");
}

function describeJob(entries, outputsFile: string) {
  const ofStep = (id: string, stage: string) =>
    entries.filter((entry) => entry.stepID?.[0] === id && entry.stage === stage);
  const resultOf = (stage: string) => ofStep(STEP_ID, stage).find((entry) => entry.stepResult)?.stepResult;
  return {
    log: logOf(entries),
    /** How Branchline's two steps ended. One that never ran is absent. */
    steps: { main: resultOf("Main"), post: resultOf("Post") },
    summary: ofStep(STEP_ID, "Main").find(({ command }) => command === "summary")?.content,
    /** Branchline's outputs, as the later step got them. */
    outputs: existsSync(outputsFile) ? JSON.parse(readFileSync(outputsFile, "utf8")) : undefined,
    /** What the later step printed, after the runner's masking. act may log an empty line after it. */
    printedLater: logOf(ofStep(LATER_STEP_ID, "Main").filter((entry) => entry.raw_output)).trimEnd(),
  };
}
