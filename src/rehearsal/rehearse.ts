// Tries a branch's migration on the base commit's database, and then the base's code on the result.

import { existsSync } from "node:fs";
import { join, relative } from "node:path";
import { isCheckoutOf } from "../deploy/checkout.js";
import type { Failure } from "../deploy/diagnose/explain.js";
import { checkOut } from "../deploy/fetch.js";
import { isInterruption, toBranchlineError } from "../errors/error.js";
import { freePort } from "../platforms/local/router/loopback.js";
import type { RehearsalResult } from "../report/result.js";
import { hasFile, type Source } from "../source/source.js";
import { withScratchFolder } from "../system/scratch-folder.js";
import { listSome, shortCommit } from "../system/text.js";
import { Isolation } from "./isolation.js";
import type { Group, RehearsedApp } from "./plan.js";
import { loadVersion, type RehearsalContext, ScratchApp, type Surroundings, type Version } from "./scratch-app.js";
import { type ScratchDatabase, withScratchDatabase } from "./scratch-database.js";
import { compareWith, countRows, takeSnapshot } from "./snapshot.js";
import {
  type Doubt,
  findHiddenFailure,
  judge,
  judgeFailedMigration,
  toDoubt,
  undecided,
  type Verdict,
} from "./verdict.js";

export const NO_PRE_DEPLOY = "No `pre-deploy-command` is set, so there is no migration to run.";

/** Leaves no process and no file. It throws only if it is interrupted, or has no base commit or no PostgreSQL. */
export async function rehearse(context: RehearsalContext, group: Group, base: string): Promise<RehearsalResult> {
  const facts = { base, files: group.files.map(({ path }) => path) };
  const obstacle = await findObstacle(context, group);
  if (obstacle) return { ...facts, ...undecided([{ reason: obstacle }]) };

  context.reporter.info(
    `Rehearsing the migration of ${listSome(group.apps.map(({ name }) => name))} on ${shortCommit(base)}`,
  );
  return withScratchFolder(async (folder) => {
    const version = { root: join(folder, "base"), commit: base, label: `at ${shortCommit(base)}` };
    await checkOut(context, base, version.root);
    return withScratchDatabase(context, folder, async (database) => {
      const isolation = new Isolation(database.access, listKnownVariables(context));
      const ports = new Map<RehearsedApp, number>();
      for (const app of group.apps) ports.set(app, await freePort());
      const rehearsal = new Rehearsal({ context, isolation, ports }, group, database, folder);
      return { ...facts, ...(await rehearsal.run(version)) };
    });
  });
}

async function findObstacle(context: RehearsalContext, { apps }: Group): Promise<string | undefined> {
  const { checkout, job } = context;
  if (!apps.some(({ hasPreDeploy }) => hasPreDeploy)) return NO_PRE_DEPLOY;
  // A platform that fetches the branch itself deploys without a checkout.
  const hasCommit = checkout && (!job.commit || (await isCheckoutOf(context, job.commit)));
  return hasCommit ? undefined : "The job has no Git checkout of this commit to build. Run `actions/checkout` first.";
}

/** Production's variables are among these only so that its database's host is recognised. */
function listKnownVariables({ environment, apps }: RehearsalContext): (readonly [string, string])[] {
  const declared = apps.flatMap((app) => [...app.declared, ...app.declaredForProduction]);
  return [...Object.entries(environment), ...declared.map(([name, { value }]) => [name, value] as const)];
}

class Rehearsal {
  private readonly doubts: Doubt[] = [];
  private copies = 0;

  constructor(
    private readonly surroundings: Surroundings,
    private readonly group: Group,
    private readonly database: ScratchDatabase,
    private readonly folder: string,
  ) {}

  async run(base: Version): Promise<Verdict> {
    const { database, doubts } = this;
    // 1. Build the base, give it its schema and its rows, and see which checks it passes.
    const built = await this.prepareBase(base);
    if (!built) return undecided(doubts);
    const running = await this.keepPassing(built, (app) => app.launch());
    const { healthy, smokeTested } = await this.checkBase(running).finally(() => stopAll(running));

    // 2. Migrate. The branch is built only after the snapshot, since a build may migrate too.
    const before = await database.use(takeSnapshot);
    const failure = await this.migrate();
    if (failure) return { ...failure, rows: countRows(before) };

    // 3. Compare.
    const comparison = await database.use((client) => compareWith(client, before));

    // 4. Repeat the checks that the base has passed.
    const startedAt = Date.now();
    const broken = await findBreakage(healthy, smokeTested).finally(() => stopAll(healthy));
    const breakage = broken && { ...broken, databaseErrors: await database.readErrors(startedAt) };
    return { ...judge({ comparison, doubts, breakage }), rows: countRows(before) };
  }

  /** Returns nothing if the database did not get the base's schema, without which a failed migration would prove nothing. */
  private async prepareBase(base: Version): Promise<ScratchApp[] | undefined> {
    const built: ScratchApp[] = [];
    for (const app of this.group.apps) {
      const absence = this.describeAbsence(app, base);
      if (absence) {
        this.doubts.push({ reason: absence });
        continue;
      }
      const copy = await this.build(app, base);
      const isMigrated = copy && this.passes(await copy.migrate());
      if (isMigrated) built.push(copy);
      else if (app.hasPreDeploy) return undefined;
    }
    // A database is seeded once, whichever of its apps have the command.
    this.passes(await built.find(({ hasSeed }) => hasSeed)?.seed());
    return built;
  }

  private describeAbsence({ name, folder, inputs }: RehearsedApp, base: Version): string | undefined {
    if (inputs.image) return `${name} shares the database, but runs an \`image\`, which cannot be checked.`;
    const path = relative(this.surroundings.context.repository.root, folder);
    return existsSync(join(base.root, path))
      ? undefined
      : `The base has no ${name}, so there is no earlier code to check.`;
  }

  private async checkBase(running: ScratchApp[]): Promise<Record<"healthy" | "smokeTested", ScratchApp[]>> {
    const healthy = await this.keepPassing(running, (app) => app.probe());
    return { healthy, smokeTested: await this.keepPassing(healthy, (app) => app.smokeTest()) };
  }

  /** Returns a verdict only if the migration could not be run, or has failed. */
  private async migrate(): Promise<Verdict | undefined> {
    const { repository, job } = this.surroundings.context;
    const branch = { root: repository.root, commit: job.commit, label: "with the new migration" };
    const sources: Source[] = [];
    for (const app of this.group.apps.filter(({ hasPreDeploy, inputs }) => hasPreDeploy && !inputs.image)) {
      const copy = await this.build(app, branch);
      if (!copy) return undecided(this.doubts);
      sources.push(copy.source);
      const startedAt = Date.now();
      const failure = await copy.migrate();
      const errors = await this.database.readErrors(startedAt);
      if (failure) return judgeFailedMigration(app.name, failure, errors);
      this.doubts.push(...findHiddenFailure(errors));
    }
    this.doubts.push(...this.findUnseenFiles(sources));
    return undefined;
  }

  /** A migration that the command cannot see would pass for one that changes nothing. */
  private findUnseenFiles(sources: readonly Source[]): Doubt[] {
    const unseen = this.group.files
      .filter(({ path, kind }) => kind !== "removed" && !sources.some((source) => hasFile(source, path)))
      .map(({ path }) => `\`${path}\``);
    return unseen.length > 0
      ? [{ reason: `The app's source lacks ${listSome(unseen)}. Add the folder to \`watch\`.` }]
      : [];
  }

  /** Returns nothing, and leaves a doubt, if the app does not build. */
  private async build(app: RehearsedApp, version: Version): Promise<ScratchApp | undefined> {
    try {
      const source = await loadVersion(this.surroundings.context, app, version);
      const folder = join(this.folder, `app-${++this.copies}`);
      const copy = await ScratchApp.open(this.surroundings, app, { source, version, folder });
      return this.passes(await copy.build()) ? copy : undefined;
    } catch (error) {
      if (isInterruption(error)) throw error;
      this.passes({ error: toBranchlineError(error) });
      return undefined;
    }
  }

  private async keepPassing(
    apps: readonly ScratchApp[],
    check: (app: ScratchApp) => Promise<Failure | undefined>,
  ): Promise<ScratchApp[]> {
    const passing: ScratchApp[] = [];
    for (const app of apps) if (this.passes(await check(app))) passing.push(app);
    return passing;
  }

  /** A failure that is not the migration's only leaves a doubt. */
  private passes(failure: Failure | undefined): boolean {
    if (failure) this.doubts.push(toDoubt(failure));
    return failure === undefined;
  }
}

async function findBreakage(
  healthy: readonly ScratchApp[],
  smokeTested: readonly ScratchApp[],
): Promise<Failure | undefined> {
  const checks = [
    ...healthy.map((app) => () => app.launch()),
    ...healthy.map((app) => () => app.probe()),
    ...smokeTested.map((app) => () => app.smokeTest()),
  ];
  for (const check of checks) {
    const failure = await check();
    if (failure) return failure;
  }
  return undefined;
}

function stopAll(apps: readonly ScratchApp[]): Promise<unknown> {
  return Promise.all(apps.map((app) => app.stop()));
}
