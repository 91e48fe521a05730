// Reads an environment's one staged patch as a list of the values that it sets.

import { isDeepStrictEqual } from "node:util";
import { poll } from "../../../system/deadline.js";
import * as queries from "../api/queries.js";
import { APPLYING_LAG } from "../timings.js";
import type { RailwayEnvironment } from "./environment.js";

export interface Stage {
  status: string;
  leaves: Leaf[];
  error: string | null | undefined;
}

/** Reads the stage once Railway has finished applying whatever it is applying. */
export async function readStage({ api, id }: RailwayEnvironment, { decrypt = false } = {}): Promise<Stage> {
  let stage: Stage = { status: "APPLYING", leaves: [], error: undefined };
  await poll(async () => {
    const { status, patch, lastAppliedError } = await api.call(queries.stagedChanges, { id, decrypt });
    stage = { status, leaves: status === "COMMITTED" ? [] : leavesOf(patch ?? {}), error: lastAppliedError };
    return status === "APPLYING" ? undefined : stage;
  }, APPLYING_LAG);
  return stage;
}

export interface Leaf {
  path: string[];
  value: unknown;
}

function isSection(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

function leavesOf(value: unknown, path: string[] = []): Leaf[] {
  if (!isSection(value)) return [{ path, value }];
  return Object.entries(value).flatMap(([key, inner]) => leavesOf(inner, [...path, key]));
}

export function isPartOf({ path, value }: Leaf, patch: object): boolean {
  const ours = path.reduce<unknown>((section, key) => (isSection(section) ? section[key] : undefined), patch);
  // A variable's value comes back masked.
  return path.at(-1) === "value" ? ours !== undefined : isDeepStrictEqual(ours, value);
}

export function patchOf(leaves: readonly Leaf[]): object {
  const patch: Record<string, unknown> = {};
  for (const { path, value } of leaves) {
    let section = patch;
    for (const key of path.slice(0, -1)) {
      const inner = Object.hasOwn(section, key) && isSection(section[key]) ? section[key] : {};
      section[key] = inner;
      section = inner;
    }
    section[path.at(-1) ?? ""] = value;
  }
  return patch;
}
