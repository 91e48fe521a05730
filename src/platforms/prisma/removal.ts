import { BranchlineError, hasCode } from "../../errors/error.js";
import { unless } from "../../http/api-error.js";
import { eventually } from "../../http/writes.js";
import { currentSignal, poll, withDeadline } from "../../system/deadline.js";
import { finishAll } from "../../system/promises.js";
import { plural } from "../../system/text.js";
import type { Removal } from "../target.js";
import { type BranchContents, isMark, Marks, newerFormat } from "./marks.js";
import type { Branch, Database, ProjectClient, Service, Variable } from "./project-client.js";
import { deleteBranch } from "./resources/branches.js";
import { Deployments } from "./resources/deployments.js";
import { markPreview, VariableScope } from "./resources/variables.js";
import { READ_LAG, SERVICE_DELETION_MS, SERVICE_DELETION_RETRIES } from "./timings.js";

interface Parts {
  services: Service[];
  databases: Database[];
  variables: Variable[];
}

/** Takes one preview apart. Its marks go last, so that the next run can finish what this one could not. */
export class PreviewRemoval {
  private readonly marks: Marks;
  private readonly shared: VariableScope;

  constructor(
    private readonly project: ProjectClient,
    private readonly name: string,
  ) {
    this.marks = new Marks(project.context.repository.key, name);
    this.shared = new VariableScope(project, "preview");
  }

  async isNeeded(): Promise<boolean> {
    const contents = await this.read();
    return contents !== undefined && this.judge(contents) === "ours";
  }

  /** `onlyIfPending` spares a preview that has been deployed again since it was listed. */
  async run({ onlyIfPending = false } = {}): Promise<Removal> {
    const contents = await this.read();
    const verdict = contents && this.judge(contents);
    if (verdict === "newer" || (onlyIfPending && contents && !this.marks.isPending(contents))) return { removed: [] };
    try {
      const removal = contents && verdict ? await this.takeApart(contents) : { removed: [] };
      if (!removal.pending) await this.removeSharedMarks();
      return removal;
    } catch (error) {
      throw hasCode(error, "DEPLOY_FAILED", "ENV_SYNC_FAILED") ? this.failure(error.details.why) : error;
    }
  }

  private async read(): Promise<BranchContents | undefined> {
    const branch = await this.project.branch(this.name);
    if (branch?.role !== "preview") return undefined;
    const [services, databases, variables] = await Promise.all([
      this.project.services({ branchId: branch.id }),
      this.project.databases({ branchId: branch.id }),
      this.project.variables("preview"),
    ]);
    const [overrides = [], shared = []] = [branch.id, null].map((id) => variables.filter((row) => row.branchId === id));
    return { branch, services, databases, overrides, shared };
  }

  private judge(contents: BranchContents): ReturnType<Marks["judge"]> {
    const verdict = this.marks.judge(contents);
    if (verdict === "newer") this.project.context.log.warn(newerFormat(this.name));
    return verdict;
  }

  private async takeApart(contents: BranchContents): Promise<Removal> {
    const { branch } = contents;
    const parts = this.partsOf(contents);
    const isOwnBranch = this.marks.hasCreated(contents);
    const mayGo = isOwnBranch && !branch.isDefault && !hasStrangers(contents, parts);
    const deleting = this.markAndDelete(branch, parts.services);
    // The database and the variables are deleted even if the services cannot be.
    await Promise.allSettled([deleting]);
    if (parts.services.length > 0) await this.requireNoDeploySince(contents);
    const variables = await this.deleteData(parts);
    const left = await this.awaitGone({ services: await deleting, databases: parts.databases, variables });

    const held = parts.services.filter((service) => left?.services.some(({ id }) => id === service.id));
    const marks = left?.overrides.filter(({ key }) => this.marks.read(key) === "ours") ?? [];
    if (left && held.length > 0) {
      if (!this.marks.isPending(left))
        throw this.failure(
          "Its service cannot be deleted yet, and the variable that tells `sweep` to finish the job could not be stored.",
        );
      // A claim must not outlast its variables, or it would take in somebody's later ones.
      if (variables.length > 0) await this.deleteOverrides(marks.filter((row) => this.marks.isClaim(row)));
      const services = parts.services.filter((service) => !held.includes(service));
      const kept = parts.variables.filter((row) => !variables.includes(row));
      return {
        removed: describe({ services, databases: parts.databases, variables }),
        pending: describe({ services: held, databases: [], variables: kept }, mayGo && branch),
      };
    }

    let isBranchGone = mayGo && (await deleteBranch(this.project, branch));
    // The marks themselves may keep the branch from being deleted, so a shared mark stands in for them.
    if (mayGo && !isBranchGone) await this.shared.mark([this.marks.ownsBranch]).catch(allowLostMark);
    await this.deleteOverrides(marks);
    if (mayGo && !isBranchGone) isBranchGone = await eventually(() => deleteBranch(this.project, branch), READ_LAG);
    if (isOwnBranch && !isBranchGone)
      this.project.context.log.warn(`The Prisma branch ${this.name} stays, since something else uses it.`);
    const isGone = async (): Promise<boolean> => {
      const now = await this.read();
      return !now || !this.marks.judge({ ...now, shared: [] });
    };
    if (!(await eventually(isGone, READ_LAG)))
      throw this.failure("Prisma still lists it, or another run is deploying to it.");
    const removed = describe(parts, isBranchGone && branch);
    // A pending service may have gone by itself, and this run has still finished the teardown.
    return {
      removed: removed.length === 0 && this.marks.isPending(contents) ? ["Branchline's own variables"] : removed,
    };
  }

  private async markAndDelete(branch: Branch, services: readonly Service[]): Promise<Service[]> {
    if (services.length === 0) return [];
    await markPreview(this.project, branch, this.marks.removal).catch(allowLostMark);
    return deleteServices(this.project, services);
  }

  /** A deploy that began while we waited for the services counts on the database and the variables. */
  private async requireNoDeploySince(before: BranchContents): Promise<void> {
    const now = await this.read();
    if (now && this.marks.activeAt(now) > this.marks.activeAt(before))
      throw this.failure("Another run has begun to deploy to it.");
  }

  private partsOf({ branch, services, databases, overrides }: BranchContents): Parts {
    const isOurs = (member: Service | Database): boolean =>
      member.branchId === branch.id && this.marks.read(member.logicalId) === "ours";
    return {
      services: services.filter(isOurs),
      databases: databases.filter(isOurs),
      variables: this.marks.claimed(overrides),
    };
  }

  /** Returns the variables that Prisma agreed to delete. */
  private async deleteData({ databases, variables }: Parts): Promise<Variable[]> {
    const { client } = this.project.api;
    for (const { id: databaseId } of databases) {
      await client.DELETE("/v1/databases/{databaseId}", { params: { path: { databaseId } } }).catch(unless("absent"));
    }
    return (await this.deleteOverrides(variables)) ? variables : [];
  }

  /** Returns what is left once these parts are gone. Only a service may stay, since a sweep can delete it later. */
  private async awaitGone({ services, databases, variables }: Parts): Promise<BranchContents | undefined> {
    let left: BranchContents | undefined;
    const isListed = (rows: readonly { id: string }[]): boolean => {
      const listed = left ? [...left.services, ...left.databases, ...left.overrides] : [];
      return listed.some(({ id }) => rows.some((row) => row.id === id));
    };
    const data = [...databases, ...variables];
    await poll(async () => {
      left = await this.read();
      return isListed([...services, ...data]) ? undefined : true;
    }, READ_LAG);
    if (isListed(data)) throw this.failure("Prisma still lists its database or its variables.");
    return left;
  }

  /** Returns nothing if Prisma refuses to delete overrides, which can then only go with their branch. */
  private deleteOverrides(rows: readonly Variable[]): Promise<boolean | undefined> {
    return this.shared.remove(rows).then(() => true, unless(400));
  }

  /** Also removes the marks of branches that Prisma has deleted by itself, because nothing else ever would. */
  private async removeSharedMarks(): Promise<void> {
    const rows = (await this.shared.list()).filter(({ key }) => isMark(key));
    const own = rows.filter(({ key }) => this.marks.read(key) === "ours");
    const others = rows.filter((row) => !own.includes(row));
    // The branches are read last, so that no mark can be newer than their list.
    const orphans = others.length > 0 ? this.marks.orphans(others, await this.project.branches()) : [];
    await this.shared.remove([...own, ...orphans]);
  }

  private failure(why: string): BranchlineError {
    return new BranchlineError("REMOVE_FAILED", {
      summary: `The preview of ${this.name} could not be removed.`,
      why,
      fix: "Run `command: teardown` again, or delete what is left in the Prisma Console.",
      retryable: true,
    });
  }
}

/** Stops and deletes services, and returns those that Prisma has let go. A stop can hold one for over an hour. */
async function deleteServices(project: ProjectClient, services: readonly Service[]): Promise<Service[]> {
  await finishAll(services.map((service) => stopService(project, service)));
  const deleted: Service[] = [];
  const remove = async (service: Service): Promise<void> => {
    const params = { path: { serviceId: service.id } };
    const attempt = (): Promise<true | undefined> =>
      project.api.client
        .DELETE("/v1/services/{serviceId}", { params })
        .catch(unless("absent"))
        .then(() => true, unless("conflict"));
    if (await poll(attempt, SERVICE_DELETION_RETRIES)) deleted.push(service);
  };
  await withDeadline(SERVICE_DELETION_MS, currentSignal(), () => finishAll(services.map(remove))).catch(
    (error: unknown) => {
      currentSignal().throwIfAborted();
      if (!hasCode(error, "TIMED_OUT")) throw error;
    },
  );
  return deleted;
}

/** A deletion that is refused can leave deployments running, so they are stopped first. */
async function stopService(project: ProjectClient, service: Service): Promise<void> {
  project.context.log.progress(`Removing the service ${service.name}`);
  const deployments = new Deployments(project, service);
  await deployments.stopAll((await deployments.active().catch(unless("absent"))) ?? []);
}

/** Another teardown may remove a mark, or its branch, while we write it. */
function allowLostMark(error: unknown): void {
  if (!hasCode(error, "ENV_SYNC_FAILED")) throw error;
}

function hasStrangers({ services, databases, overrides }: BranchContents, ours: Parts): boolean {
  return (
    services.length > ours.services.length ||
    databases.length > ours.databases.length ||
    overrides.some((row) => !row.isManagedBySystem && !isMark(row.key) && !ours.variables.includes(row))
  );
}

function describe({ services, databases, variables }: Parts, branch?: Branch | false): string[] {
  return [
    ...services.map(({ name }) => `service ${name}`),
    ...databases.map(({ name }) => `database ${name}`),
    ...(variables.length > 0 ? [plural(variables.length, "variable")] : []),
    ...(branch ? [`branch ${branch.gitName}`] : []),
  ];
}
