import { shortHash } from "../../system/text.js";
import type { PlatformContext } from "../platform.js";
import type { RestorePoint } from "../recovery.js";

/** The digit after `r` is the mark's format. */
const COPY_NAME = /^restored-\d{4}-\d{4}-r1([a-z0-9]{4})([a-z0-9]{7})$/;

export function pointKey({ database, backup, time }: RestorePoint): string {
  return shortHash(7, database.id, backup?.id ?? time.toISOString());
}

/** The point's day and time in UTC, and our mark, in 32 characters. `scope` tells one production from another. */
export function copyName(repositoryKey: string, point: RestorePoint, scope = ""): string {
  const time = point.time.toISOString().slice(5, 16).replace(/[-:]/g, "").replace("T", "-");
  return `restored-${time}-r1${shortHash(4, repositoryKey, scope)}${pointKey(point)}`;
}

/** Whichever repository made it. */
export function isCopyName(name: string): boolean {
  return COPY_NAME.test(name);
}

/** The items that this repository named, under any name that it has had, each with its point's key. */
export async function withCopyKeys<T extends { name: string }>(
  { repository, findRepositoryKeys }: Pick<PlatformContext, "repository" | "findRepositoryKeys">,
  items: readonly T[],
  scope = "",
): Promise<(T & { key: string })[]> {
  const marked = items.flatMap((item) => {
    const [, owner, key] = COPY_NAME.exec(item.name) ?? [];
    return key ? { item: { ...item, key }, owner } : [];
  });
  const madeBy = (keys: readonly string[]): (T & { key: string })[] =>
    marked.filter(({ owner }) => keys.some((key) => shortHash(4, key, scope) === owner)).map(({ item }) => item);
  const own = madeBy([repository.key]);
  return own.length === marked.length ? own : madeBy([repository.key, ...(await findRepositoryKeys())]);
}
