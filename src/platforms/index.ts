import { local } from "./local/index.js";
import { partiri } from "./partiri/index.js";
import type { PlatformDefinition } from "./platform.js";
import { prisma } from "./prisma/index.js";
import { railway } from "./railway/index.js";

export const PLATFORMS: readonly PlatformDefinition[] = [railway, prisma, partiri, local];

/** A platform that runs on this machine needs no secret, and holds only what we put there. */
export function isEmbedded(platform: PlatformDefinition): boolean {
  return platform.tokenVariables.length === 0;
}
