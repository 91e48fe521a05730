// The commands under test. Each sets up what its life still lacks, and returns the step to run.
import type { RailwayFixture } from "../fakes/railway/fixture.js";
import type { PullRequestEvent } from "../support/events.js";
import { WITH_POSTGRES } from "../support/postgres.js";
import { appFiles, type Check, type Life, SMOKE_TEST, type Step, unhealthyFiles } from "./life.js";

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

  async rehearse(life: Life): Promise<Step> {
    const table = `t_${life.nextVersion()}`;
    const migrate = `const db = new (require("pg").Pool)({ allowExitOnIdle: true });
db.query("CREATE TABLE IF NOT EXISTS ${table} ()");`;
    return {
      event: life.world.openPr({ files: { [`${table}.js`]: migrate } }),
      inputs: {
        command: "rehearse",
        "pre-deploy-command": `test ! -f ${table}.js || node ${table}.js`,
        "start-command": "node server.js",
      },
      env: WITH_POSTGRES,
      outcome: "ok",
      rehearsal: { rollback: "safe", changes: [`Added table \`${table}\`.`] },
    };
  },

  async backup(life: Life): Promise<Step> {
    return { event: life.world.dispatch(), inputs: { command: "backup" }, outcome: "ok", data: "backs-up" };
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

  async env(life: Life): Promise<Step> {
    const stores = `${life.nextVersion()}-stored`;
    return operation(
      life,
      { command: "env", env: `RELEASE=${stores}`, image: life.image },
      { serves: life.releases[0].version, stores },
    );
  },

  restart: async (life: Life) =>
    operation(life, { command: "restart" }, { serves: life.releases[0].version, isStarted: true }),

  pause: async (life: Life) => operation(life, { command: "pause", yes: "true" }, { serves: undefined }),

  async resume(life: Life): Promise<Step> {
    await life.play(await SCENARIOS.pause(life));
    life.world.fixture.finishStops?.();
    return operation(life, { command: "resume" }, { serves: life.releases[0].version });
  },

  async "comment-deploy"(life: Life): Promise<Step> {
    const step = await SCENARIOS.push(life);
    return commented(life, step, "deploy");
  },

  async "comment-reset"(life: Life): Promise<Step> {
    const step = await SCENARIOS.reset(life);
    return commented(life, { ...step, inputs: { ...step.inputs, command: undefined } }, "reset");
  },

  "comment-restart": (life: Life) => commentedOperation(life, "restart", true),

  "comment-pause": (life: Life) => commentedOperation(life, "pause", false),

  async "comment-resume"(life: Life): Promise<Step> {
    const pause = await SCENARIOS["comment-pause"](life);
    await life.play(pause);
    const event = life.world.comment(pause.pr, "/branchline resume");
    return { ...pause, event, command: { ...pause.command, comment: event.comment, isServed: true } };
  },

  async "comment-teardown"(life: Life): Promise<Step> {
    const step = await commentedOperation(life, "teardown", false);
    return { ...step, outcome: "removed", row: "removed", removesPreview: true };
  },

  async fork(life: Life): Promise<Step> {
    if (life.preview) await life.play(await SCENARIOS.teardown(life));
    const { fake } = life.world.fixture as RailwayFixture;
    if (!fake.project.environment("forks")) fake.addService("shop", {}, fake.project.addEnvironment("forks"));
    const version = life.nextVersion();
    const step = deployment(life.world.openPr({ fork: true, files: appFiles(version) }), version);
    const inputs = { "fork-previews": "true", "base-environment": "forks", "env-fork": `RELEASE=${version}` };
    return commented(life, { ...step, inputs }, `deploy ${step.pr.headSha}`);
  },

  "fails-probe": (life: Life) => unhealthyPromote(life, "probe", { "health-timeout": "4s" }),

  "fails-smoke": (life: Life) =>
    unhealthyPromote(life, "smoke", {
      "smoke-command": SMOKE_TEST,
      "pre-deploy-command": `echo >> ${life.migrationFile}`,
    }),

  async "fails-traffic"(life: Life): Promise<Step> {
    await life.attractVisitors();
    return unhealthyPromote(life, "traffic", { "max-error-rate": "5%", "bake-time": "30s" });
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
  "rehearse",
  "backup",
  "restore",
  "discard",
  "restore-to-time",
  "env",
  "restart",
  "fails-probe",
  "fails-smoke",
  "fails-traffic",
  "pause",
  "resume",
  "comment-deploy",
  "comment-reset",
  "comment-restart",
  "comment-pause",
  "comment-resume",
  "comment-teardown",
  "fork",
];

const WITH_DATA = ["railway-database", "prisma"];
const WITHOUT_DATA = ["railway", "prisma", "partiri"];

/** The scenarios that not every service has. GitHub's requests do not depend on which check a release fails. */
const OFFERED_BY: Partial<Record<ScenarioName, string[]>> = {
  reset: WITH_DATA,
  // A rehearsal asks only GitHub, whose requests are recorded on Railway.
  rehearse: ["railway", "github"],
  backup: ["railway-database"],
  restore: WITH_DATA,
  discard: WITH_DATA,
  "restore-to-time": ["railway-database"],
  env: [...WITHOUT_DATA, "github"],
  restart: ["railway", "prisma", "github"],
  pause: [...WITHOUT_DATA, "github"],
  resume: WITHOUT_DATA,
  "fails-probe": WITHOUT_DATA,
  "fails-smoke": [...WITHOUT_DATA, "github", "post-step"],
  "fails-traffic": ["railway"],
  // A comment changes what is asked of GitHub. The other platforms get the requests of the scenarios above.
  "comment-deploy": ["railway", "github", "post-step"],
  "comment-reset": ["railway-database"],
  "comment-restart": ["railway", "github"],
  "comment-pause": ["railway", "github"],
  "comment-resume": ["railway", "github"],
  "comment-teardown": ["railway", "github"],
  fork: ["railway", "github"],
};

export function isOffered(service: string, scenario: ScenarioName): boolean {
  return OFFERED_BY[scenario]?.includes(service) ?? true;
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

/** Has a comment ask for the step's release, in a workflow that posts the status. */
function commented(life: Life, step: Step, words: string, isServed = true): Step {
  const event = life.world.comment(step.pr, `/branchline ${words}`);
  const command = { comment: event.comment, head: step.release.commit, version: step.release.version, isServed };
  return { ...step, event, inputs: { ...step.inputs, "commit-status": "true" }, command };
}

/** The command finds the head served, and its status green. */
async function commentedOperation(life: Life, name: string, isServed: boolean): Promise<Step> {
  const deploy = await SCENARIOS["comment-deploy"](life);
  await life.play(deploy);
  return { ...commented(life, deploy, name, isServed), outcome: "ok", row: undefined, release: undefined };
}

/** The branch is ahead of production, so that a record of the wrong commit shows. */
function operation(life: Life, inputs: Step["inputs"], expected: Step["operation"]): Step {
  life.world.push("main", { "NOTES.md": life.nextVersion() });
  const commit = expected.serves && life.releases[0].commit;
  return { event: life.world.dispatch(), inputs, outcome: "ok", operation: { ...expected, commit } };
}

async function unhealthyPromote(life: Life, check: Check, inputs: Step["inputs"]): Promise<Step> {
  const { world, platform, releases } = life;
  if (platform.publishImage) {
    const healthy = life.nextVersion();
    world.push("main", appFiles(healthy));
    await life.release(healthy, { image: platform.publishImage(healthy, appFiles(healthy)) });
  }
  const version = life.nextVersion();
  const files = unhealthyFiles(version, check);
  const event = world.merge(world.openPr({ files }).pr);
  return {
    event,
    pr: event.pr,
    inputs: { ...inputs, image: platform.publishImage?.(version, files) },
    outcome: "failed",
    release: { role: "production", version, commit: event.sha },
    fallback: releases[0],
    // The rollback is a deployment too.
    mostMade: { deployments: 2 },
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
