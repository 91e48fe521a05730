import { shortHash, slug } from "../../system/text.js";

/** The format of the mark at the end of a preview's name. */
const VERSION = 1;
const MARKED_NAME = /(?:^|-)b(\d)([a-z0-9]{4})([a-z0-9]{7})$/;

/** Stands for one branch of one repository. Its first four characters stand for the repository. */
export function previewKey(repositoryKey: string, branch: string): string {
  return shortHash(4, repositoryKey) + shortHash(7, repositoryKey, branch);
}

/** Whether `previewKey` could have given that key for this repository. */
export function isKeyOf(repositoryKey: string, key: string): boolean {
  return key.startsWith(shortHash(4, repositoryKey));
}

/** The cleaned branch name and our mark, in at most 28 characters: `feat-login-b1x7k2p09qe4d`. */
export function previewName(repositoryKey: string, branch: string): string {
  return `${slug(branch, 14) || "preview"}-b${VERSION}${previewKey(repositoryKey, branch)}`;
}

export type NameMark = { kind: "ours"; key: string } | { kind: "newer" } | { kind: "foreign" };

/** Whether a name is one that `previewName` gave for this repository. */
export function readPreviewName(repositoryKey: string, name: string): NameMark {
  const [, version, repository, branch] = MARKED_NAME.exec(name) ?? [];
  if (repository !== shortHash(4, repositoryKey) || Number(version) < VERSION) return { kind: "foreign" };
  return Number(version) === VERSION ? { kind: "ours", key: `${repository}${branch}` } : { kind: "newer" };
}
