import { shortHash, slug } from "../../system/text.js";
import { previewKey } from "../shared/names.js";
import type { Service } from "./schemas.js";

/** A service has no labels, so our mark is one of its variables. */
export const MARK_VARIABLE = "BRANCHLINE_PREVIEW";
const VERSION = 1;
const PREVIEW_NAME = /^[a-z0-9]{1,4}-1[a-z0-9]{10}$/;

export interface Mark {
  repository: string;
  branch: string;
  app: string;
}

/** What the names of all of a branch's services start with. */
export function namePrefix(repository: string, branch: string): string {
  return `${slug(branch, 4).replaceAll("-", "") || "pr"}-1${shortHash(6, repository, branch)}`;
}

/** At most Partiri's 16 characters: `feat-1k2p09qx7e4`. */
export function previewServiceName({ repository, branch, app }: Mark): string {
  return namePrefix(repository, branch) + shortHash(4, app);
}

/** Spares reading every service for its mark. It proves nothing. */
export function isNamedLikePreview(name: string): boolean {
  return PREVIEW_NAME.test(name);
}

export function writeMark(mark: Mark): string {
  const key = previewKey(mark.repository, mark.branch);
  return new URLSearchParams({ v: String(VERSION), ...mark, key }).toString();
}

export type ReadMark = ({ kind: "ours" } & Mark) | { kind: "newer" } | { kind: "foreign" };

export function readMark(repository: string, service: Pick<Service, "name" | "env">): ReadMark {
  const fields = new URLSearchParams(service.env?.find(({ key }) => key === MARK_VARIABLE)?.value);
  if (Number(fields.get("v")) > VERSION) return { kind: "newer" };
  const mark = { repository, branch: fields.get("branch") ?? "", app: fields.get("app") ?? "" };
  const isOurs =
    Number(fields.get("v")) === VERSION &&
    fields.get("repository") === repository &&
    // Variables get copied from service to service, and a mark must not make production ours to delete.
    service.name === previewServiceName(mark);
  return isOurs ? { kind: "ours", ...mark } : { kind: "foreign" };
}
