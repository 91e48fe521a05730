import { shortHash, slug } from "../../system/text.js";
import { previewKey } from "../shared/names.js";
import type { Service } from "./schemas.js";

/** A service has no labels, so our ownership tag is one of its variables. */
export const OWNERSHIP_VARIABLE = "BRANCHLINE_PREVIEW";
const VERSION = 1;
const PREVIEW_NAME = /^[a-z0-9]{1,4}-1[a-z0-9]{10}$/;

export interface OwnershipTag {
  repository: string;
  branch: string;
  app: string;
}

/** The names of all of a branch's services start with this. */
export function namePrefix(repository: string, branch: string): string {
  return `${slug(branch, 4).replaceAll("-", "") || "pr"}-1${shortHash(6, repository, branch)}`;
}

/** The name fits Partiri's limit of 16 characters: `feat-1k2p09qx7e4`. */
export function previewServiceName({ repository, branch, app }: OwnershipTag): string {
  return namePrefix(repository, branch) + shortHash(4, app);
}

/** The name saves reading every service for its ownership tag, but it proves nothing. */
export function isNamedLikePreview(name: string): boolean {
  return PREVIEW_NAME.test(name);
}

export function writeOwnershipTag(tag: OwnershipTag): string {
  const key = previewKey(tag.repository, tag.branch);
  return new URLSearchParams({ v: String(VERSION), ...tag, key }).toString();
}

type Ownership = ({ kind: "ours" } & OwnershipTag) | { kind: "newer" } | { kind: "foreign" };

export function readOwnershipTag(repository: string, service: Pick<Service, "name" | "env">): Ownership {
  const fields = new URLSearchParams(service.env?.find(({ key }) => key === OWNERSHIP_VARIABLE)?.value);
  if (Number(fields.get("v")) > VERSION) return { kind: "newer" };
  const tag = { repository, branch: fields.get("branch") ?? "", app: fields.get("app") ?? "" };
  const isOurs =
    Number(fields.get("v")) === VERSION &&
    fields.get("repository") === repository &&
    // Variables get copied from service to service, and a copied tag must not make production ours to delete.
    service.name === previewServiceName(tag);
  return isOurs ? { kind: "ours", ...tag } : { kind: "foreign" };
}
