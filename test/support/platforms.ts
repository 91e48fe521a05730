import type { StartFixture } from "./fixture.js";

/** Each is loaded when it is first started, so that a test pays only for the fake that it uses. */
export const FIXTURES = {
  railway: async (options) => (await import("../fakes/railway/fixture.js")).startRailwayFixture(options),
  prisma: async (options) => (await import("../fakes/prisma/fixture.js")).startPrismaFixture(options),
  partiri: async (options) => (await import("../fakes/partiri/fixture.js")).startPartiriFixture(options),
  local: async (options) => (await import("../fakes/local/fixture.js")).startLocalFixture(options),
} satisfies Record<string, StartFixture>;

export type PlatformName = keyof typeof FIXTURES;

/** With what that platform's fixture adds, such as its fake. */
export type FixtureOf<Name extends PlatformName> = Awaited<ReturnType<(typeof FIXTURES)[Name]>>;

export const PLATFORM_NAMES = Object.keys(FIXTURES) as PlatformName[];
/** Enough for a rule of the core: one platform that gives a release the traffic at once, and one that stages it. */
export const BOTH_KINDS = ["railway", "prisma"] as const;
export const HOSTED = ["railway", "prisma", "partiri"] as const;
