import { BranchlineError } from "../../errors/error.js";
import { poll } from "../../system/deadline.js";
import { plural } from "../../system/text.js";
import { finishAll } from "./api.js";
import { type BranchContents, isMark, Marks, newerFormat } from "./marks.js";
import type { Branch, PrismaProject, Service, Variable } from "./project.js";
import { allow, isRefused, Refusal } from "./refusal.js";
import { VariableScope } from "./variables.js";

/** A service cannot be deleted while its deployments wind down, which has been seen to take minutes. */
const WIND_DOWN = { firstMs: 250, mostMs: 5000, forMs: 300_000 };
const SETTLING = { firstMs: 250, mostMs: 2000, forMs: 5000 };

/** Takes one preview apart. Its marks go last, so that the next run can finish what this one could not. */
export class PreviewRemoval {
  private readonly marks: Marks;
  private readonly shared: VariableScope;

  constructor(
    private readonly project: PrismaProject,
    private readonly name: string,
  ) {
    this.marks = new Marks(project.context.repository.key, name);
    this.shared = new VariableScope(project, "preview");
  }

  async isNeeded(): Promise<boolean> {
    const { contents, notices } = await this.survey();
    return contents !== undefined || notices.length > 0;
  }

  async run(): Promise<string[]> {
    const { contents, notices } = await this.survey();
    try {
      const removed = contents ? await this.takeApart(contents, notices) : [];
      await this.shared.remove(notices);
      return removed;
    } catch (error) {
      throw error instanceof Refusal && error.code === "DEPLOY_FAILED" ? this.failure(error.details.why) : error;
    }
  }

  /** `contents` is absent unless something on the branch is ours. */
  private async survey(): Promise<{ contents?: BranchContents; notices: Variable[] }> {
    const [contents, notices] = await Promise.all([this.read(), this.shared.list(this.marks.createsBranch)]);
    if (!contents) return { notices };
    const verdict = this.marks.judge(contents);
    if (verdict !== "newer")
      return { contents: verdict || this.ownsBranch(contents, notices) ? contents : undefined, notices };
    this.project.context.log.warn(newerFormat(this.name));
    return { notices: [] };
  }

  private async read(): Promise<BranchContents | undefined> {
    const branch = await this.project.branch(this.name);
    if (branch?.role !== "preview") return undefined;
    const [services, databases, overrides] = await Promise.all([
      this.project.services({ branchId: branch.id }),
      this.project.databases({ branchId: branch.id }),
      new VariableScope(this.project, "preview", branch.id).list(),
    ]);
    return { branch, services, databases, overrides };
  }

  private ownsBranch({ branch, overrides }: BranchContents, notices: readonly Variable[]): boolean {
    const isMarked = overrides.some(({ key }) => key === this.marks.ownsBranch);
    return isMarked || notices.some(({ createdAt }) => createdAt <= branch.createdAt);
  }

  private async takeApart(contents: BranchContents, notices: readonly Variable[]): Promise<string[]> {
    const { branch, overrides } = contents;
    const { api, context } = this.project;
    const isOurs = (member: Pick<Service, "branchId" | "logicalId">): boolean =>
      member.branchId === branch.id && this.marks.read(member.logicalId) === "ours";
    const services = contents.services.filter(isOurs);
    const databases = contents.databases.filter(isOurs);
    const variables = this.marks.claimed(overrides);
    const marks = overrides.filter(({ key }) => this.marks.read(key) === "ours");
    const scope = new VariableScope(this.project, "preview", branch.id);

    await finishAll(services.map((service) => this.deleteService(service)));
    for (const { id: databaseId } of databases) {
      await api.client.DELETE("/v1/databases/{databaseId}", { params: { path: { databaseId } } }).catch(allow(404));
    }
    await scope.remove(variables);

    const strangers =
      contents.services.length +
      contents.databases.length -
      services.length -
      databases.length +
      overrides.filter((row) => !row.isManagedBySystem && !isMark(row.key) && !variables.includes(row)).length;
    const ownsBranch = this.ownsBranch(contents, notices);
    const mayGo = ownsBranch && strangers === 0 && !branch.isDefault;
    let isBranchGone = mayGo && (await this.deleteBranch(branch));
    await scope.remove(marks);
    // It may have been the marks themselves that held it.
    if (mayGo && !isBranchGone) isBranchGone = (await poll(() => this.deleteBranch(branch), SETTLING)) ?? false;
    if (ownsBranch && !isBranchGone)
      context.log.warn(`The Prisma branch ${this.name} stays, since something else uses it.`);

    await this.confirmGone(isBranchGone ? branch : undefined);
    return [
      ...services.map(({ name }) => `service ${name}`),
      ...databases.map(({ name }) => `database ${name}`),
      ...(variables.length > 0 ? [plural(variables.length, "variable")] : []),
      ...(isBranchGone ? [`branch ${this.name}`] : []),
    ];
  }

  private async deleteService({ id: serviceId, name }: Service): Promise<void> {
    const { api, context } = this.project;
    const attempt = (): Promise<true | undefined> => {
      context.log.progress(`Removing the service ${name}`);
      return isDeleted(api.client.DELETE("/v1/services/{serviceId}", { params: { path: { serviceId } } }));
    };
    if (!(await poll(attempt, WIND_DOWN))) throw this.failure(`The deployments of ${name} are still winding down.`);
  }

  private deleteBranch({ id: branchId }: Branch): Promise<true | undefined> {
    return isDeleted(this.project.api.client.DELETE("/v1/branches/{branchId}", { params: { path: { branchId } } }));
  }

  private async confirmGone(deleted: Branch | undefined): Promise<void> {
    const ask = async (): Promise<true | undefined> => {
      const left = await this.read();
      return !left || (left.branch.id !== deleted?.id && !this.marks.judge(left)) || undefined;
    };
    if (!(await poll(ask, SETTLING))) throw this.failure("Prisma still lists it, or another run is deploying to it.");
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

/** Nothing while something still holds it. */
function isDeleted(deletion: Promise<unknown>): Promise<true | undefined> {
  return deletion.then(
    () => true,
    (error: unknown) => (isRefused(error, 404) ? true : allow(409)(error)),
  );
}
