import { shortHash } from "../../system/text.js";
import { previewKey } from "../preview-name.js";
import type { Branch, Database, Service, Variable } from "./project.js";

const VERSION = 1;
const MARK = /^branchline[-_](\d+)[-_]([a-z0-9]{11})(?:[-_]|$)/i;
/** With 9 characters to a name, this many fit in a variable's key of 256. */
const NAMES_PER_CLAIM = 24;

export interface BranchContents {
  branch: Branch;
  services: Service[];
  databases: Database[];
  overrides: Variable[];
}

export function isMark(variableName: string): boolean {
  return MARK.test(variableName);
}

/**
 * How one preview's belongings are recognised. Services and databases carry a logical id. Branches and variables have
 * no such field and values cannot be read back, so their marks are the names of extra overrides on the branch.
 */
export class Marks {
  readonly key: string;
  /** Rewritten by each deploy, so that one list tells how long every preview has been idle. */
  readonly activity: string;
  readonly ownsBranch: string;
  /** A project-wide preview variable that stands in for `ownsBranch` while there is no branch to hold that. */
  readonly createsBranch: string;
  readonly database: string;
  private readonly idPrefix: string;
  private readonly claimPrefix: string;

  constructor(repositoryKey: string, branch: string) {
    this.key = previewKey(repositoryKey, branch);
    const prefix = `BRANCHLINE_${VERSION}_${this.key.toUpperCase()}`;
    this.activity = `${prefix}_ACTIVE`;
    this.ownsBranch = `${prefix}_OWNS_BRANCH`;
    this.createsBranch = `${prefix}_CREATES_BRANCH`;
    this.claimPrefix = `${prefix}_SETS_`;
    this.idPrefix = `branchline-${VERSION}-${this.key}`;
    this.database = `${this.idPrefix}-database`;
  }

  service(name: string): string {
    return `${this.idPrefix}-${shortHash(8, name)}`;
  }

  /** The marks which say that we create the overrides with these names. */
  claims(names: readonly string[]): string[] {
    const digests = names.map(digest).sort();
    const claims: string[] = [];
    while (digests.length > 0) claims.push(this.claimPrefix + digests.splice(0, NAMES_PER_CLAIM).join("_"));
    return claims;
  }

  /** The overrides that we created, without the marks themselves. */
  claimed(overrides: readonly Variable[]): Variable[] {
    const claims = overrides.filter(({ key }) => key.startsWith(this.claimPrefix));
    const digests = new Set(claims.flatMap(({ key }) => key.slice(this.claimPrefix.length).split("_")));
    return overrides.filter((row) => !row.isManagedBySystem && digests.has(digest(row.key)));
  }

  /** Whose a logical id or a variable's name is. `other` is a preview of another repository. */
  read(text: string | null | undefined): "ours" | "newer" | "other" | "unmarked" {
    const [, version, key] = MARK.exec(text ?? "") ?? [];
    if (key === undefined) return "unmarked";
    if (key.toLowerCase() !== this.key) return "other";
    return Number(version) > VERSION ? "newer" : "ours";
  }

  /** Whether the branch holds a preview of this repository, and in which format. */
  judge({ branch, services, databases, overrides }: BranchContents): "ours" | "newer" | undefined {
    if (branch.role !== "preview") return undefined;
    const texts = [
      ...[...services, ...databases].map((member) => member.logicalId),
      ...overrides.map(({ key }) => key),
    ];
    const found = new Set(texts.map((text) => this.read(text)));
    return (["newer", "ours"] as const).find((kind) => found.has(kind));
  }
}

export function newerFormat(branch: string): string {
  return `The Prisma branch ${branch} was marked by a newer Branchline, and is left alone.`;
}

function digest(name: string): string {
  return shortHash(8, name).toUpperCase();
}
