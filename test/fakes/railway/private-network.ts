import { mkdirSync, renameSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import type { Environment } from "./model.js";

const PRELOAD = join(import.meta.dirname, "private-network.cjs");

/** Notes which services answer now, and returns the variables that let a Node.js process reach them by name. */
export function privateNetwork(scratch: string, environment: Environment): Record<string, string> {
  const file = join(scratch, `${environment.id}.hosts`);
  const ports = environment.instances.map(({ privateDomain, routed }) => [privateDomain, routed?.container?.port]);
  mkdirSync(scratch, { recursive: true });
  writeFileSync(`${file}.new`, JSON.stringify(Object.fromEntries(ports)));
  renameSync(`${file}.new`, file);
  return { NODE_OPTIONS: `--require ${JSON.stringify(PRELOAD)}`, FAKE_PRIVATE_HOSTS: file };
}
