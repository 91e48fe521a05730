// The commands under test. Each sets up what its life still lacks, and returns the step to run.
import type { PullRequestEvent } from "../support/events.js";
import { appFiles, type Life, type Step } from "./life.js";

export const SCENARIOS = {
  async preview(life: Life): Promise<Step> {
    const version = life.nextVersion();
    return deployment(life.world.openPr({ files: appFiles(version) }), version);
  },

  async push(life: Life): Promise<Step> {
    const { pr } = await withPreview(life);
    const version = life.nextVersion();
    return deployment(life.world.push(pr, appFiles(version)), version);
  },

  async promote(life: Life): Promise<Step> {
    const { pr, version } = await withPreview(life);
    const event = life.world.merge(pr);
    const variable = `${version}-in-production`;
    return {
      event,
      pr,
      inputs: { env: `RELEASE=${variable}` },
      outcome: "promoted",
      row: "in-production",
      release: { role: "production", version, commit: event.sha, variable },
      removesPreview: true,
    };
  },

  async rollback(life: Life): Promise<Step> {
    const { world, platform, releases } = life;
    if (platform.publishImage) {
      for (const version of [life.nextVersion(), life.nextVersion()]) {
        world.push("main", appFiles(version));
        await life.release(version, { image: platform.publishImage(version, appFiles(version)) });
      }
    } else if (releases.length < 2) await life.play(await SCENARIOS.promote(life));
    const [live, { version, commit, deploymentId }] = releases;
    const pr = world.github.pulls.find(({ mergeCommitSha }) => mergeCommitSha === live.commit);
    return {
      event: world.dispatch(),
      pr,
      // Without `to`, the next run would rightly go back one more.
      inputs: { command: "rollback", to: deploymentId },
      outcome: "rolled-back",
      row: pr && "rolled-back",
      release: { role: "production", version, commit },
    };
  },

  async teardown(life: Life): Promise<Step> {
    const { pr } = await withPreview(life);
    return { event: life.world.close(pr), pr, inputs: {}, outcome: "removed", row: "removed", removesPreview: true };
  },

  async reset(life: Life): Promise<Step> {
    const { pr } = await withPreview(life);
    const version = life.nextVersion();
    const step = deployment(life.world.push(pr, appFiles(version)), version);
    const inputs = { ...step.inputs, ...life.platform.data?.inputs, "seed-command": `echo >> ${life.seedFile}` };
    await life.play({ ...step, inputs });
    // The seed has a lock of its own, and on Railway a deployment.
    const mostMade = { records: 2, deployments: 2 };
    return { ...step, inputs: { ...inputs, command: "reset" }, outcome: "ok", data: "resets", mostMade };
  },

  restore: (life: Life) => restoration(life, {}),

  "restore-to-time": (life: Life) => restoration(life, { from: new Date(Date.now() - 60_000).toISOString() }),

  async discard(life: Life): Promise<Step> {
    if (!hasCopy(life)) await life.play(await restoration(life, {}));
    return {
      event: life.world.dispatch(),
      inputs: { command: "restore", discard: "true" },
      outcome: "ok",
      data: "discards",
    };
  },
};

export type ScenarioName = keyof typeof SCENARIOS;
export const SCENARIO_NAMES = Object.keys(SCENARIOS) as ScenarioName[];

/** An order in which each finds its set-up done. */
export const LIFE_ORDER: ScenarioName[] = [
  "preview",
  "teardown",
  "preview",
  "push",
  "promote",
  "rollback",
  "reset",
  "restore",
  "discard",
  "restore-to-time",
];

/** Whether the service has the scenario. Those about data need a database. */
export function isOffered(service: string, scenario: ScenarioName): boolean {
  if (scenario === "restore-to-time") return service === "railway-database";
  return !["reset", "restore", "discard"].includes(scenario) || ["railway-database", "prisma"].includes(service);
}

/** A first preview needs a life that has none. */
export function canFollow(life: Life, scenario: ScenarioName): boolean {
  return scenario !== "preview" || !life.preview;
}

function deployment(event: PullRequestEvent, version: string): Step {
  return {
    event,
    pr: event.pr,
    inputs: { env: `RELEASE=${version}` },
    outcome: "deployed",
    row: "ready",
    release: { role: "preview", version, commit: event.head, variable: version },
  };
}

async function withPreview(life: Life) {
  if (!life.preview) await life.play(await SCENARIOS.preview(life));
  return life.preview as NonNullable<Life["preview"]>;
}

async function restoration(life: Life, inputs: Step["inputs"]): Promise<Step> {
  if (hasCopy(life)) await life.play(await SCENARIOS.discard(life));
  return { event: life.world.dispatch(), inputs: { command: "restore", ...inputs }, outcome: "ok", data: "restores" };
}

function hasCopy({ platform }: Life): boolean {
  return Boolean(platform.data?.observe().readyCopies);
}
