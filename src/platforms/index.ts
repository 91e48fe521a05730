import { local } from "./local/index.js";
import { partiri } from "./partiri/index.js";
import type { Platform } from "./platform.js";
import { prisma } from "./prisma/index.js";
import { railway } from "./railway/index.js";

export const PLATFORMS: readonly Platform[] = [railway, prisma, partiri, local];
export const PLATFORM_TOKEN_VARIABLES: readonly string[] = PLATFORMS.flatMap(({ tokenVariables }) => tokenVariables);
