// The names of previews and of restored copies. Each ends in an ownership tag, which is a stored format.

import { shortHash, slug } from "../../system/text.js";
import type { PlatformContext } from "../platform.js";
import type { RestorePoint } from "../recovery.js";

/** This is the format of the tag at the end of a preview's name. */
const VERSION = 1;
const TAGGED_NAME = /(?:^|-)b(\d)([a-z0-9]{4})([a-z0-9]{7})$/;

/** The digit after `r` is the tag's format. */
const COPY_NAME = /^restored-\d{4}-\d{4}-r1([a-z0-9]{4})([a-z0-9]{7})$/;

/** Stands for one branch of one repository. Its first four characters stand for the repository. */
export function previewKey(repositoryKey: string, branch: string): string {
  return shortHash(4, repositoryKey) + shortHash(7, repositoryKey, branch);
}

/** Says whether `previewKey` could have given that key for this repository. */
export function isKeyOf(repositoryKey: string, key: string): boolean {
  return key.startsWith(shortHash(4, repositoryKey));
}

/** Joins the cleaned branch name and our tag, in at most 28 characters: `feat-login-b1x7k2p09qe4d`. */
export function previewName(repositoryKey: string, branch: string): string {
  return `${slug(branch, 14) || "preview"}-b${VERSION}${previewKey(repositoryKey, branch)}`;
}

export type NameTag = { kind: "ours"; key: string } | { kind: "newer" } | { kind: "foreign" };

/** Says whether a name is one that `previewName` gave for this repository. */
export function readPreviewName(repositoryKey: string, name: string): NameTag {
  const [, version, repository, branch] = TAGGED_NAME.exec(name) ?? [];
  if (repository !== shortHash(4, repositoryKey) || Number(version) < VERSION) return { kind: "foreign" };
  return Number(version) === VERSION ? { kind: "ours", key: `${repository}${branch}` } : { kind: "newer" };
}

export function pointKey({ database, backup, time }: RestorePoint): string {
  return shortHash(7, database.id, backup?.id ?? time.toISOString());
}

/** Joins the point's day and time in UTC and our tag, in 32 characters. `scope` tells one production from another. */
export function copyName(repositoryKey: string, point: RestorePoint, scope = ""): string {
  const time = point.time.toISOString().slice(5, 16).replace(/[-:]/g, "").replace("T", "-");
  return `restored-${time}-r1${shortHash(4, repositoryKey, scope)}${pointKey(point)}`;
}

/** Says whether the name is a restored copy's, whichever repository made it. */
export function isCopyName(name: string): boolean {
  return COPY_NAME.test(name);
}

/** Returns the items that this repository named, under any name that it has had, each with its point's key. */
export async function withCopyKeys<T extends { name: string }>(
  { repository, findRepositoryKeys }: PlatformContext,
  items: readonly T[],
  scope = "",
): Promise<(T & { key: string })[]> {
  const tagged = items.flatMap((item) => {
    const [, owner, key] = COPY_NAME.exec(item.name) ?? [];
    return key ? { item: { ...item, key }, owner } : [];
  });
  const madeBy = (keys: readonly string[]): (T & { key: string })[] =>
    tagged.filter(({ owner }) => keys.some((key) => shortHash(4, key, scope) === owner)).map(({ item }) => item);
  const own = madeBy([repository.key]);
  return own.length === tagged.length ? own : madeBy([repository.key, ...(await findRepositoryKeys())]);
}
