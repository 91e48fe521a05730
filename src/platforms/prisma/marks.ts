import { shortHash } from "../../system/text.js";
import { previewKey, readPreviewName } from "../shared/names.js";
import type { Branch, Database, Service, Variable } from "./project-client.js";

const VERSION = 1;
const MARK = /^branchline[-_](\d+)[-_]([a-z0-9]{11})(?:[-_]|$)/i;
const NOTICE_SUFFIX = "_CREATES_BRANCH";
/** Each name takes 9 characters, so this many fit in a variable's key of 256. */
const NAMES_PER_CLAIM = 24;

export interface BranchContents {
  branch: Branch;
  services: Service[];
  databases: Database[];
  overrides: Variable[];
  /** The variables that all previews share. */
  shared: Variable[];
}

type BranchVariables = Pick<BranchContents, "branch" | "overrides" | "shared">;

export function isMark(variableName: string): boolean {
  return MARK.test(variableName);
}

/**
 * A preview's marks are its ownership tags and the record of its state. Services and databases carry theirs as a
 * logical id. Branches and variables have no such field and values cannot be read back, so their marks are the names
 * of extra variables: overrides on the branch, or shared ones where Prisma refuses those.
 */
export class Marks {
  readonly key: string;
  /** Each deploy rewrites this mark, so that one list tells how long every preview has been idle. */
  readonly activity: string;
  readonly ownsBranch: string;
  /** This notice is a shared variable that stands in for `ownsBranch` while there is no branch to hold that. */
  readonly createsBranch: string;
  /** This mark says that a teardown has begun, and that a sweep is to finish it. */
  readonly removal: string;
  /** This mark says that a declared variable has replaced the overrides which led to the preview's database. */
  readonly pointedAway: string;
  readonly database: string;
  private readonly idPrefix: string;
  private readonly claimPrefix: string;
  private readonly seedPrefix: string;

  constructor(
    private readonly repositoryKey: string,
    branch: string,
  ) {
    this.key = previewKey(repositoryKey, branch);
    const prefix = `BRANCHLINE_${VERSION}_${this.key.toUpperCase()}`;
    this.activity = `${prefix}_ACTIVE`;
    this.ownsBranch = `${prefix}_OWNS_BRANCH`;
    this.createsBranch = prefix + NOTICE_SUFFIX;
    this.removal = `${prefix}_REMOVING`;
    this.pointedAway = `${prefix}_POINTED_AWAY`;
    this.claimPrefix = `${prefix}_SETS_`;
    this.seedPrefix = `${prefix}_SEEDED_`;
    this.idPrefix = `branchline-${VERSION}-${this.key}`;
    this.database = `${this.idPrefix}-database`;
  }

  service(name: string): string {
    return `${this.idPrefix}-${shortHash(8, name)}`;
  }

  seeded(databaseId: string): string {
    return this.seedPrefix + digest(databaseId);
  }

  /** Returns the marks which say that we create the overrides with these names. */
  claims(names: readonly string[]): string[] {
    const digests = names.map(digest).sort();
    const claims: string[] = [];
    while (digests.length > 0) claims.push(this.claimPrefix + digests.splice(0, NAMES_PER_CLAIM).join("_"));
    return claims;
  }

  isClaim({ key }: Variable): boolean {
    return key.startsWith(this.claimPrefix);
  }

  /** Returns the overrides that we created, without the marks themselves. */
  claimed(overrides: readonly Variable[]): Variable[] {
    const claims = overrides.filter((row) => this.isClaim(row));
    const digests = new Set(claims.flatMap(({ key }) => key.slice(this.claimPrefix.length).split("_")));
    return overrides.filter((row) => !row.isManagedBySystem && digests.has(digest(row.key)));
  }

  /** Says whose mark a logical id or a variable's name is. `other` means a preview of another repository. */
  read(text: string | null | undefined): "ours" | "newer" | "other" | "unmarked" {
    const [, version, key] = MARK.exec(text ?? "") ?? [];
    if (key === undefined) return "unmarked";
    if (key.toLowerCase() !== this.key) return "other";
    return Number(version) > VERSION ? "newer" : "ours";
  }

  /** Says whether the branch holds a preview of this repository, and in which format. */
  judge(contents: BranchContents): "ours" | "newer" | undefined {
    const { branch, services, databases } = contents;
    if (branch.role !== "preview") return undefined;
    const texts = [
      ...[...services, ...databases].map((member) => member.logicalId),
      ...this.variablesOf(contents).map(({ key }) => key),
    ];
    const found = new Set(texts.map((text) => this.read(text)));
    return (["newer", "ours"] as const).find((kind) => found.has(kind));
  }

  /** A run that died just after creating the branch has left only its notice. */
  hasCreated(contents: BranchVariables): boolean {
    const isNotice = ({ key, createdAt }: Variable): boolean =>
      key === this.createsBranch && createdAt <= contents.branch.createdAt;
    return this.timeOf(this.ownsBranch, contents) > 0 || contents.shared.some(isNotice);
  }

  activeAt(contents: BranchVariables): Date {
    return new Date(this.timeOf(this.activity, contents) || contents.branch.createdAt);
  }

  /** A later deploy calls the teardown off, even one by a release that does not know this mark. */
  isPending(contents: BranchVariables): boolean {
    return this.timeOf(this.removal, contents) > this.timeOf(this.activity, contents);
  }

  /** Returns the shared marks of this repository's previews whose branch is not among these. */
  orphans(shared: readonly Variable[], branches: readonly Branch[]): Variable[] {
    const keys = new Set(branches.map(({ gitName }) => previewKey(this.repositoryKey, gitName)));
    return shared.filter(({ key: name }) => {
      // A notice is written before there is a branch.
      if (!isMark(name) || name.endsWith(NOTICE_SUFFIX)) return false;
      const mark = readPreviewName(
        this.repositoryKey,
        name.replace(/^BRANCHLINE_(\d)_([^_]+).*/, "b$1$2").toLowerCase(),
      );
      return mark.kind === "ours" && !keys.has(mark.key);
    });
  }

  /** Returns when the mark was last written, or 0 if it is absent. */
  private timeOf(mark: string, contents: BranchVariables): number {
    const rows = this.variablesOf(contents).filter(({ key }) => key === mark);
    return Math.max(0, ...rows.map(({ updatedAt }) => +updatedAt));
  }

  /** A shared mark outlives a branch that Prisma deletes, and says nothing of a later one of the same name. */
  private variablesOf({ branch, overrides, shared }: BranchVariables): Variable[] {
    return [
      ...overrides,
      ...shared.filter((row) => row.updatedAt >= branch.createdAt || row.key === this.createsBranch),
    ];
  }
}

export function newerFormat(branch: string): string {
  return `The Prisma branch ${branch} belongs to a newer Branchline, and is left alone.`;
}

function digest(name: string): string {
  return shortHash(8, name).toUpperCase();
}
