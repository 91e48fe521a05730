// Decides whether there is anything to rehearse, and which apps are rehearsed together.

import type { DeclaredApp } from "../config/apps.js";
import type { RunContext } from "../config/load.js";
import { type Problem, refuse } from "../errors/error.js";
import { findPreDeployCommand } from "../platforms/local/commands.js";
import { guessAppName, needs, type ResolvedApp, settingsOf } from "../resolve/apps.js";
import { globsOf, isMigration, matcherOf } from "../source/migrations.js";
import type { FileChange } from "../system/git.js";
import { listSome } from "../system/text.js";
import { engineOf, identifyDatabase } from "./isolation.js";

/** The platform is not asked, so the app's name is a guess. */
export type RehearsedApp = ResolvedApp & { hasPreDeploy: boolean };

/** The apps that share one database, each after those that it needs. */
export interface Group {
  apps: RehearsedApp[];
  /** The migration files that the branch changes. */
  files: FileChange[];
}

export function describeApps({ apps }: RunContext): Promise<RehearsedApp[]> {
  return Promise.all(
    apps.map(async (declared) => {
      const app = { ...declared, id: undefined, name: await guessAppName(declared), settings: settingsOf(declared) };
      return { ...app, hasPreDeploy: (await findPreDeployCommand(app, "")) !== undefined };
    }),
  );
}

/** Throws for an app that can never be rehearsed. Every app inherits the step's `migrations`, so those that migrate decide. */
export function refuseUnsupported(context: RunContext, apps: readonly RehearsedApp[]): void {
  const migrating = apps.filter(({ hasPreDeploy }) => hasPreDeploy);
  const problems = (migrating.length > 0 ? migrating : apps).flatMap((app): Problem | [] => {
    if (app.inputs.image) {
      return {
        message: `${app.name} is deployed from an \`image\`, and a rehearsal builds the source of two commits.`,
        fix: "Remove `migrations` from the step that has `image`, and run `command: rehearse` in a step without it.",
      };
    }
    const variable = findOtherEngine(context, app);
    if (!variable) return [];
    return {
      message: `\`${variable}\` of ${app.name} leads to a database other than PostgreSQL, which is the only one that can be rehearsed.`,
      fix: "Remove `migrations`, and try the migration on a copy of the data yourself.",
    };
  });
  refuse("FEATURE_UNAVAILABLE", "the rehearsal's inputs", problems);
}

/** Returns the variable that shows the app's database to be of another kind. Of production's, only the scheme is read. */
function findOtherEngine({ inputs, environment }: RunContext, app: DeclaredApp): string | undefined {
  if (inputs.database) return undefined;
  const declared = [...app.declared, ...app.declaredForProduction].map(([name, { value }]) => [name, value] as const);
  const all = [...declared, ["DATABASE_URL", environment.DATABASE_URL ?? ""] as const].map(([name, value]) => ({
    name,
    engine: engineOf(name, value),
  }));
  const main =
    all.find(({ name, engine }) => name === "DATABASE_URL" && engine) ??
    all.find(({ engine }) => engine === "postgres") ??
    all.find(({ engine }) => engine === "other");
  return main?.engine === "other" ? main.name : undefined;
}

export function groupByDatabase(
  { inputs, repository }: RunContext,
  apps: readonly RehearsedApp[],
  changes: readonly FileChange[],
): Group[] {
  const filesOf = (members: readonly RehearsedApp[]): FileChange[] => {
    const matchers = members.map(({ migrations }) => matcherOf(repository.root, migrations));
    return [...new Set(matchers.flatMap((matches) => changes.filter(({ path }) => matches(path))))];
  };
  const keys = apps.map((app) => {
    const usesOne = inputs.database || app.hasPreDeploy || app.settings.seedCommand;
    return findDeclaredDatabase(app) ?? (usesOne ? "the preview's own" : undefined);
  });
  const users = apps.filter((_, index) => keys[index]);
  // Every app inherits the step's `migrations`, so one with no sign of a database counts only if no other has them.
  const groups = [...new Set(keys)]
    .filter((key) => key || filesOf(users).length === 0)
    .map((key) => apps.filter((app, index) => keys[index] === key && (key || filesOf([app]).length > 0)));
  return groups.map((members) => ({ apps: inOrderOfNeeds(members, apps), files: filesOf(members) }));
}

function findDeclaredDatabase({ declared }: DeclaredApp): string | undefined {
  const connections = [...declared].filter(([name, { value }]) => engineOf(name, value) === "postgres");
  const main = connections.find(([name]) => name === "DATABASE_URL") ?? connections[0];
  return main && identifyDatabase(main[0], main[1].value);
}

/** An app may need a member through one that is none. */
function inOrderOfNeeds(members: readonly RehearsedApp[], all: readonly RehearsedApp[]): RehearsedApp[] {
  const ordered = new Set<RehearsedApp>();
  const add = (app: RehearsedApp): void => {
    if (ordered.has(app)) return;
    for (const needed of all.filter((other) => needs({ app }, { app: other }))) add(needed);
    ordered.add(app);
  };
  members.forEach(add);
  return [...ordered].filter((app) => members.includes(app));
}

/** With a mistyped glob, no migration would ever be rehearsed. */
export async function warnOfIdleGlobs(
  { git, repository: { root }, reporter }: RunContext,
  apps: readonly RehearsedApp[],
): Promise<void> {
  for (const [label, migrations] of new Map(
    apps.map((app) => [app.migrations.map(({ glob }) => `\`${glob}\``).join(", "), app.migrations]),
  )) {
    const folders = globsOf(root, migrations).reaches.map(({ base }) => `:(top,literal)${base}`);
    const paths = (await git.listFiles("--full-name", "--", ...folders))?.split("\0").filter(Boolean);
    if (!paths || paths.some(matcherOf(root, migrations))) continue;
    reporter.warn(
      `\`migrations\` has ${label}, which matches no file, so nothing is rehearsed. Its globs start where those of \`watch\` do.`,
    );
  }
}

/** A tool runs each migration once, so a database that has run one never gets a later change to it. */
export function warnOfRewrittenHistory({ reporter }: RunContext, { files }: Group): void {
  for (const [kind, verb] of [
    ["edited", "edits"],
    ["removed", "deletes"],
  ]) {
    const paths = files.filter((file) => file.kind === kind && isMigration(file.path)).map(({ path }) => `\`${path}\``);
    if (paths.length === 0) continue;
    reporter.warn(
      `This branch ${verb} ${listSome(paths)}, which the base already has. A database that has applied a migration does not run it again, so put the change in a new one. \`reset\` starts the preview's database again.`,
    );
  }
}
