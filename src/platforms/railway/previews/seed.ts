// Only a pre-deploy command reaches a private database. Railway keeps that command with the deployment, and may run it
// again in a rollback, so the seed gets a deployment of its own and the release follows without it.

import { type Problem, problems } from "../../../errors/error.js";
import { withGrace } from "../../../system/deadline.js";
import type { AppIntent } from "../../target.js";
import * as queries from "../api/queries.js";
import type { Deployment, Instance } from "../api/schemas.js";
import { readConfigFile } from "../deploy/config-file.js";
import { uploadOf } from "../deploy/layout.js";
import { quote, stoppingAtFailure } from "../resources/commands.js";
import type { RailwayEnvironment } from "../resources/environment.js";
import { hasEnded, isRepeat } from "../resources/releases.js";
import { applySettings } from "../resources/settings.js";
import { PREVIEW_MARKS } from "../resources/variables.js";
import { SEED_RECORD_MS } from "../timings.js";

const PREFIX = `/bin/sh -c '/bin/sh -c "$3" && echo Running seed-command && /bin/sh -c "$4"' branchline-seed-1`;
const WORD = /(?:'[^']*'|"'"|[\w@./-]+)+/g;
const NONE = "none";
const AFTER_PRE_DEPLOY = ["HEALTHCHECK", "CONFIGURE_NETWORK", "DRAIN_INSTANCES"];

/** All that the next run needs if this one dies stays in the service's settings. */
export interface Seeding {
  marks: string[];
  /** The service's newest deployment before it. */
  after: string | undefined;
  preDeployCommand: string;
  seedCommand: string;
}

export function spellSeeding({ marks, after = NONE, preDeployCommand, seedCommand }: Seeding): string {
  const commands = [preDeployCommand, seedCommand].map(stoppingAtFailure);
  return [PREFIX, ...[marks.join("."), after, ...commands].map(quote)].join(" ");
}

export function readSeeding({ preDeployCommand: stored }: Instance): Seeding | undefined {
  const [command] = [stored].flat();
  if (typeof command !== "string" || !command.startsWith(PREFIX)) return undefined;
  const words = command.slice(PREFIX.length).match(WORD) ?? [];
  const [marks = "", after, preDeployCommand = "", seedCommand = ""] = words.map((word) =>
    word.replace(/'([^']*)'|"(')"/g, "$1$2"),
  );
  return { marks: marks.split(".").filter(Boolean), after, preDeployCommand, seedCommand };
}

/** Records the service's seed if it has passed, and takes it out of the settings. Returns whether it has passed. */
export async function finishSeeding(
  environment: RailwayEnvironment,
  instance: Instance,
  id?: string,
): Promise<boolean> {
  const seeding = readSeeding(instance);
  if (!seeding) return false;
  const { serviceId } = instance;
  const find = async (): Promise<Deployment | undefined> => {
    const deployments = await environment.readDeployments(serviceId);
    const newest = deployments.find((each) => (id ? each.id === id : each.id === seeding.after || !isRepeat(each)));
    return newest?.id === seeding.after ? undefined : newest;
  };
  const deploymentId = id ?? (await find())?.id;
  const { follower } = environment.project.session;
  const end = deploymentId && (await follower.follow(deploymentId, (now) => (hasEnded(now) ? now : undefined)));
  return withGrace(SEED_RECORD_MS, async () => {
    const hasPassed = end
      ? ["SUCCESS", "SLEEPING", "CRASHED"].includes(end.status) ||
        (await gotPastPreDeploy(environment, deploymentId, find))
      : false;
    const marks = hasPassed && deploymentId ? [...seeding.marks, PREVIEW_MARKS.seeding(deploymentId)] : [];
    await Promise.all(marks.map((mark) => environment.mark(mark)));
    const settings = { preDeployCommand: seeding.preDeployCommand };
    await applySettings(environment, await environment.readInstance(serviceId), { settings });
    return hasPassed;
  });
}

async function gotPastPreDeploy(
  { api }: RailwayEnvironment,
  id: string,
  find: () => Promise<Deployment | undefined>,
): Promise<boolean> {
  const [steps, deployment] = await Promise.all([api.call(queries.steps, { id }), find()]);
  const preDeploy = steps.find(({ step }) => step === "PRE_DEPLOY_COMMAND");
  if (preDeploy?.payload?.error) return false;
  // A step that was cut short may count as completed too, so that alone will do only where something later has failed.
  const hasLaterFailure = Boolean(preDeploy?.completedAt) && steps.some(({ payload }) => payload?.error);
  return (
    hasLaterFailure || steps.some(({ step }) => AFTER_PRE_DEPLOY.includes(step)) || deployment?.canRollback === true
  );
}

/** A deployment that has seeded is never a release, and is never rolled back to. */
export function hasSeeded(environment: RailwayEnvironment | undefined, deploymentId: string): boolean {
  return environment?.markedAt(PREVIEW_MARKS.seeding(deploymentId)) !== undefined;
}

/** Where Railway still reads the file, its pre-deploy command would run in place of ours, and pass for the seed. */
export async function checkSeeding(origin: RailwayEnvironment, intent: AppIntent): Promise<Problem[]> {
  const upload = intent.app.settings.seedCommand ? uploadOf(origin, intent) : undefined;
  const file = upload && (await readConfigFile(origin, upload));
  return problems([
    [
      file?.settings?.preDeployCommand,
      `${file?.path} sets \`preDeployCommand\`, which could keep \`seed-command\` from running.`,
      "Move it to `pre-deploy-command`, and take it out of the file.",
    ],
  ]);
}
