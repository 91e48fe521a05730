import { hasCode } from "../../errors/error.js";
import { unless } from "../../http/api-error.js";
import { type Finding, ok, warning } from "../platform.js";
import type { AppIntent, AppSettings } from "../target.js";
import * as queries from "./api/queries.js";
import type { Instance } from "./api/schemas.js";
import type { ProjectClient, Session } from "./api/session.js";
import { checkSetup } from "./deploy/preflight.js";
import { CLEAR_WATCH_PATHS } from "./deploy/watch-paths.js";
import { traceStoredConnections } from "./previews/connections.js";
import { findHazards } from "./recovery/swap.js";
import { checkBackups, NO_BACKUPS, readBackupLimit, volumesInUse } from "./resources/backups.js";
import { runsPrivately } from "./resources/domains.js";
import { RailwayEnvironment } from "./resources/environment.js";
import { readStage } from "./resources/stage.js";
import { isLiteralConnection, type Reference, referencesIn, SHARED } from "./resources/variables.js";

const LOCAL_ADDRESS = /(?:^|[/@])(?:localhost|127\.0\.0\.1)(?:[:/]|$)/i;

export async function checkToken({ api, reach }: Session): Promise<Finding[]> {
  if (reach.kind === "project") {
    const text = `A project token for ${reach.project.name}. It reaches only ${reach.environment.name}, so it cannot make previews.`;
    return [warning("Token", text, "Set `token` to a workspace token.")];
  }
  const names = reach.workspaces.map(({ name }) => name).join(", ") || "no workspace";
  if (!(await api.call(queries.owner).catch(unless("denied")))) {
    return [ok("Token", `A workspace token. It reaches every project in ${names}.`)];
  }
  const text = `A personal account token, reaching ${names}. It stops working when its owner's membership ends.`;
  return [warning("Token", text, "Set `token` to a workspace token, which belongs to no one person.")];
}

export async function checkProject(
  project: ProjectClient,
  names: readonly string[],
  intents: readonly AppIntent[],
): Promise<Finding[]> {
  const { prDeploys, services } = await project.overview();
  const read = async (environment: RailwayEnvironment): Promise<RailwayEnvironment> =>
    environment.read(services.filter(({ name }) => names.includes(name)).map(({ id }) => id));
  const production = await read(new RailwayEnvironment(project, await project.production(), "production"));
  const baseSummary = await project.base();
  const base =
    baseSummary.id === production.id ? production : await read(new RailwayEnvironment(project, baseSummary, "preview"));
  const apps = (environment: RailwayEnvironment): Instance[] => names.flatMap((name) => environment.find(name) ?? []);
  const settingsOf = ({ serviceId }: Instance): AppSettings | undefined =>
    intents.find(({ app }) => app.id === serviceId)?.app.settings;
  const isWeb = (instance: Instance): boolean =>
    (settingsOf(instance)?.type ?? (runsPrivately(instance) ? "worker" : "web")) === "web";
  const checked = await Promise.all([
    ...apps(production).map((app) => checkPushDeploys(production, app)),
    checkStagedChanges(production),
    checkBackupSetup(production),
    ...intents.map((intent) => checkSetup(production, intent)),
  ]);
  const inherited = await Promise.all(apps(base).map((app) => checkInheritance(base, app)));
  return [
    prDeploys
      ? warning(
          "PR environments",
          "Railway's own PR environments are on, so each pull request gets two billed environments.",
          "Turn off PR Environments in the project's settings on Railway.",
        )
      : ok("PR environments", "Railway's own PR environments are off."),
    ...apps(production).flatMap(warnOfWatchPaths),
    ...checked.flat(),
    ...apps(production)
      .filter(isWeb)
      .map((app) => checkHealthPath(app, settingsOf(app)?.healthPath)),
    ...inherited.flat(),
    ...[...new Set([production, base])].flatMap((each) => apps(each).flatMap((app) => checkValues(each, app))),
  ];
}

async function checkStagedChanges(environment: RailwayEnvironment): Promise<Finding[]> {
  const hazards = await findHazards(environment);
  if (hazards.length > 0)
    return hazards.map(({ message, fix }) => ({ level: "problem", subject: "Restore", text: message, fix }));
  if (!(await readStage(environment).catch(unless("denied")))?.leaves.length) return [];
  const text = `${environment.name} has staged changes, which can block \`env-prune\` and changes of settings.`;
  return [warning("Staged changes", text, "Deploy or discard them in Railway's dashboard.")];
}

async function checkBackupSetup(production: RailwayEnvironment): Promise<Finding[]> {
  const subject = "Backups";
  if (production.project.session.context.options.backup) {
    return checkBackups(production).then(
      () => [ok(subject, `Railway shows no obstacle to backing up ${production.name}.`)],
      (error: unknown): Finding[] => {
        if (!hasCode(error, "BACKUP_FAILED")) throw error;
        const { summary, why, fix } = error.details;
        return [{ level: "problem", subject, text: `${summary} ${why}`, fix }];
      },
    );
  }
  if (volumesInUse(production).length === 0 || (await readBackupLimit(production.project)) !== 0) return [];
  return [warning(subject, `${NO_BACKUPS.why} \`backup: true\` would stop every promote.`, NO_BACKUPS.fix)];
}

function warnOfWatchPaths({ serviceName, watchPatterns }: Instance): Finding[] {
  const text = `${serviceName} has Watch Paths, so Railway can skip a promote. One that changes only a variable or a setting then fails.`;
  return watchPatterns.length > 0 ? [warning("Watch Paths", text, CLEAR_WATCH_PATHS)] : [];
}

async function checkPushDeploys(
  production: RailwayEnvironment,
  { serviceId, serviceName }: Instance,
): Promise<Finding[]> {
  const trigger = production.triggers.find((each) => each.serviceId === serviceId);
  if (!trigger || !(await production.api.call(queries.deploysOnPush, production.refTo(serviceId)))) return [];
  const effect = trigger.checkSuites
    ? "after CI, so each merge is deployed twice and a rolled-back commit goes live again"
    : "before Branchline has written variables or taken a backup";
  const text = `Railway deploys ${serviceName} on each push to ${trigger.branch}, ${effect}.`;
  return [warning("Push deploys", text, `Disable automatic deploys for ${serviceName} in ${production.name}.`)];
}

function checkHealthPath({ serviceName, healthcheckPath }: Instance, declared: string | undefined): Finding {
  if (healthcheckPath) return ok("Health check", `${serviceName} takes traffic once ${healthcheckPath} answers.`);
  if (declared) return ok("Health check", `The next promote checks ${serviceName} at ${declared}.`);
  const text = `${serviceName} has no health check, so a release takes traffic as soon as its container starts.`;
  return warning("Health check", text, "Set `health-path`.");
}

async function checkInheritance(base: RailwayEnvironment, instance: Instance): Promise<Finding[]> {
  const { serviceId, serviceName } = instance;
  const { literals } = await traceStoredConnections(base, instance);
  const variables = [...base.variablesOf(serviceId)];
  const sealed = [...variables, ...base.shared].filter(([, value]) => value === null).map(([name]) => name);
  const literal = variables
    .filter(([name, value]) => literals.has(name) || isLiteralConnection(value))
    .map(([name]) => name);
  const fix = "Give previews their own values in `env-preview`.";
  return [
    ...listed(sealed, (names) => warning("Sealed variables", `Previews of ${serviceName} will lack ${names}.`, fix)),
    ...listed(literal, (names) =>
      warning("Connection strings", `Previews of ${serviceName} share ${base.name}'s data through ${names}.`, fix),
    ),
  ];
}

function checkValues(environment: RailwayEnvironment, { serviceId, serviceName }: Instance): Finding[] {
  const variables = [...environment.variablesOf(serviceId)];
  const resolves = ({ service, variable }: Reference): boolean => {
    if (service === SHARED) return environment.shared.has(variable);
    const owner = environment.find(service ?? serviceId)?.serviceId;
    // Buckets can be referred to as well, and their variables are listed nowhere.
    if (!owner) return /^(BUCKET|ENDPOINT|REGION|ACCESS_KEY_ID|SECRET_ACCESS_KEY)$/.test(variable);
    const isStored = environment.names.some((each) => each.serviceId === owner && each.name === variable);
    return isStored || variable.startsWith("RAILWAY_");
  };
  const dangling = variables.filter(([, value]) => !referencesIn(value).every(resolves)).map(([name]) => name);
  const local = variables.filter(([, value]) => LOCAL_ADDRESS.test(value ?? "")).map(([name]) => name);
  const where = `In ${serviceName} (${environment.name})`;
  return [
    ...listed(dangling, (names) => ({
      level: "problem",
      subject: "References",
      text: `${where}, a reference to nothing is in ${names}.`,
      fix: "Correct the service's or the variable's name. Both are case-sensitive.",
    })),
    ...listed(local, (names) =>
      warning(
        "Localhost",
        `${where}, localhost is in ${names}. On Railway that is the app's own container.`,
        "Refer to the service in `env` instead, as in `{{Postgres.DATABASE_URL}}`.",
      ),
    ),
  ];
}

function listed(names: readonly string[], finding: (names: string) => Finding): Finding[] {
  return names.length > 0 ? [finding(names.join(", "))] : [];
}
