// One run with faults, its post step, and the run after it.
import type { FakeServer } from "../fakes/server.js";
import type { RunningJob } from "../support/runner.js";
import type { Case } from "./cases.js";
import { FAULTS } from "./faults.js";
import { inject } from "./injector.js";
import { checkDone, checkSafe } from "./invariants.js";
import type { Life } from "./life.js";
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

  const server = service === "github" ? world.github.server : (world.fixture.server as FakeServer);
  const requests = cases.map(({ request }) => request);
  const end = inject(server, new RequestNamer(platform), { fault, requests, kill: async () => (await job).kill() });
  platform.setPolling(service !== "github");
  const job: Promise<RunningJob> = life.start(step, { timeout: fault.timeout }, { bundle: faultName === "kill" });
  const run = await (await job).result;
  const struck = end();
  platform.setPolling(false);
  // It only tidies GitHub, so after a platform's fault the run must have left nothing for it to do.
  const post = run.signal || service === "github" ? await (await job).post() : undefined;
  const after = await observe(life, step);

  const { runId, attempt } = run.job.options;
  const next = await (await life.start(step, {}, { runId, attempt: attempt + 1 })).result;
  const atLast = await observe(life, step);
  life.note(step, next);

  const isGreen = run.exitCode === 0;
  const isRepeated = isGreen && atLast.made.deployments > after.made.deployments;
  const violations = [
    ...checkSafe({ step, before, run, after }),
    ...(post?.exitCode ? ["the post step failed"] : []),
    ...checkDone({ step, before: after, run: next, after: atLast }).map((text) => `next run: ${text}`),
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
