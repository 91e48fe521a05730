import { expect } from "vitest";
import type { Settings } from "./execution.js";
import type { World } from "./world.js";

const HEAP_MB = 200;

/** Deploys the world's work tree on a small heap. A run that outlasts `seconds` is killed, and so gives no envelope. */
export async function deployCapped(world: World, inputs: Settings = {}, seconds = 60) {
  const env = { NODE_OPTIONS: `--max-old-space-size=${HEAP_MB}` };
  const child = await world.startCli(["deploy", "--json"], { inputs, env, bundle: true });
  const timer = setTimeout(() => child.signal("SIGKILL"), seconds * 1000);
  const exit = await child.exit.finally(() => clearTimeout(timer));
  expect(exit.signal, exit.stderr).toBeNull();
  return { ...exit, envelope: JSON.parse(exit.stdout) };
}

export async function expectRefusal(world: World, limit: string, inputs: Settings = {}, seconds?: number) {
  const { exitCode, envelope } = await deployCapped(world, inputs, seconds);
  expect(envelope.error).toMatchObject({ code: "LIMIT_EXCEEDED", retryable: false, meta: { limit } });
  expect(exitCode).toBe(1);
  expect(world.fixture.writes()).toEqual([]);
}
