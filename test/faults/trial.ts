// One run with faults, its post step, and the run after it.
import type { FakeServer } from "../fakes/server.js";
import type { RunningJob } from "../support/runner.js";
import type { Case } from "./cases.js";
import { FAULTS } from "./faults.js";
import { inject } from "./injector.js";
import { admitsNoVerdict, checkDone, checkSafe, checkTrue } from "./invariants.js";
import type { Life, Step } from "./life.js";
import { observe } from "./observe.js";
import { RequestNamer } from "./requests.js";
import { SCENARIOS, type ScenarioName } from "./scenarios.js";

export interface Trial {
  /** The names of the requests that a fault struck. */
  struck: string[];
  /** How the run with faults ended: its outcome, its error code, or `killed`. */
  ending: string;
  isGreen: boolean;
  violations: string[];
  log: string;
}

/** The cases differ only in their request. */
export async function runTrial(life: Life, cases: readonly Case[]): Promise<Trial> {
  const [{ service, scenario, fault: faultName }] = cases;
  const { world, platform } = life;
  const fault = FAULTS[faultName];
  const step = await SCENARIOS[scenario](life);
  const before = await observe(life, step);

  const isOfGitHub = service === "github" || service === "post-step";
  const server = isOfGitHub ? world.github.server : (world.fixture.server as FakeServer);
  const requests = cases.map(({ request }) => request);
  const strike = () =>
    inject(server, new RequestNamer(platform), { fault, requests, kill: async () => (await job).kill() });
  const end = service === "post-step" ? refuseReport(life, step) : strike();
  platform.setPolling(!isOfGitHub);
  // Only a step that is to be killed needs a process.
  const bundle = faultName === "kill" && (service === "post-step" || "main-step");
  const job: Promise<RunningJob> = life.start(step, { timeout: fault.timeout }, { bundle });
  const run = await (await job).result;
  const struck = end();
  platform.setPolling(false);
  const endInPostStep = service === "post-step" ? strike() : undefined;
  // It only tidies GitHub, so after a platform's fault the run must have left nothing for it to do.
  const post = run.signal || isOfGitHub ? await (await job).post() : undefined;
  struck.push(...(endInPostStep?.() ?? []));
  const after = await observe(life, step);

  if (step.operation?.serves) world.fixture.finishStops?.();
  const { runId, attempt } = run.job.options;
  const next = await (await life.start(step, {}, { runId, attempt: attempt + 1 })).result;
  const atLast = await observe(life, step);
  life.note(step, next);

  const isGreen = run.exitCode === 0;
  const isAskedAgain = step.data === "resets" || step.operation?.isStarted || step.command?.isServed;
  const isRepeated = isGreen && !isAskedAgain && atLast.made.deployments > after.made.deployments;
  // Nothing comes after a post step, so one that is stopped leaves the report to the next run.
  const checkPostStep = faultName === "kill" || faultName === "outage" ? checkTrue : checkDone;
  const checkFirst = service === "post-step" ? checkPostStep : checkSafe;
  const nextStep = admitsNoVerdict(run) ? { ...step, fallback: undefined } : step;
  const violations = [
    ...checkFirst({ step, before, run, post, after }),
    ...checkDone({ step: nextStep, before: after, run: next, after: atLast }).map((text) => `next run: ${text}`),
    ...(isRepeated ? ["next run: it deployed again what was already live"] : []),
  ];
  const ending = run.signal ? "killed" : run.outputs["error-code"] || run.outputs.outcome;
  const log = [run.log, "--- post step", post?.log, "--- next run", next.log].join("\n");
  return { struck, ending, isGreen, violations, log };
}

/** The requests that the scenario makes when nothing fails. */
export async function recordRequests(life: Life, scenario: ScenarioName) {
  const { world, platform } = life;
  const step = await SCENARIOS[scenario](life);
  const [ofPlatform, ofGitHub] = [new RequestNamer(platform), new RequestNamer()];
  const ends = [inject(world.fixture.server as FakeServer, ofPlatform), inject(world.github.server, ofGitHub)];
  platform.setPolling(true);
  await life.play(step);
  platform.setPolling(false);
  for (const end of ends) end();
  return { platform: ofPlatform.seen, github: ofGitHub.seen };
}

/** The requests of a post step that has the scenario's whole report to write. */
export async function recordPostStep(life: Life, scenario: ScenarioName) {
  const step = await SCENARIOS[scenario](life);
  const endRefusal = refuseReport(life, step);
  const job = await life.start(step);
  life.note(step, await job.result);
  endRefusal();
  const namer = new RequestNamer();
  const end = inject(life.world.github.server, namer);
  await job.post();
  end();
  return namer.seen;
}

/** From a run's verdict on, GitHub limits its writes for longer than it waits. Ends like an injection that struck nothing. */
function refuseReport({ world: { github } }: Life, { release }: Step): () => string[] {
  const { intercept } = github.server;
  github.server.intercept = ({ json }, handle) => {
    if (!release || ["success", "failure", "inactive"].includes(json?.state))
      github.writesLimitedUntil = Date.now() + 600_000;
    return handle();
  };
  return () => {
    github.server.intercept = intercept;
    github.writesLimitedUntil = 0;
    return [];
  };
}
