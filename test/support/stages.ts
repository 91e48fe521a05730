import type { StartStage } from "./stage.js";

/** Each is loaded when it is first started, so that a test pays only for the fake that it uses. */
export const STAGES = {
  railway: async (options) => (await import("../fakes/railway/stage.js")).startRailwayStage(options),
  prisma: async (options) => (await import("../fakes/prisma/stage.js")).startPrismaStage(options),
  partiri: async (options) => (await import("../fakes/partiri/stage.js")).startPartiriStage(options),
  local: async (options) => (await import("../fakes/local/stage.js")).startLocalStage(options),
} satisfies Record<string, StartStage>;

export type PlatformName = keyof typeof STAGES;

/** With what that platform's stage adds, such as its fake. */
export type StageOf<Name extends PlatformName> = Awaited<ReturnType<(typeof STAGES)[Name]>>;

export const PLATFORM_NAMES = Object.keys(STAGES) as PlatformName[];
