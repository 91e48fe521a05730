import type { PlatformDefinition } from "../platform.js";
import { PrismaAccount } from "./account.js";
import { PrismaApi } from "./api.js";
import { signIn } from "./credentials.js";
import { isEdgeReply } from "./rollout.js";
import { checkVariable } from "./variables.js";

export const prisma: PlatformDefinition = {
  name: "prisma",
  title: "Prisma Compute",
  tokenVariables: ["PRISMA_SERVICE_TOKEN"],
  source: "upload",
  ignoreFiles: [],
  stagesReleases: true,
  createsAppsOnDemand: true,
  // Each can spend most of half a minute waiting for a stop.
  removalsAtOnce: 4,
  unavailable: {
    image: "Remove `image`: Prisma Compute runs JavaScript built from the source in `path`.",
    "production-environment": "Remove `production-environment`: a Prisma project has one production branch.",
    "base-environment": "Remove `base-environment`: previews start from the project's preview variables.",
  },
  checkVariable,
  isEdgeReply,

  async connect(context) {
    const credential = await signIn(context);
    return new PrismaAccount(new PrismaApi(context, credential), context, credential.kind);
  },

  async daemon() {
    // The only way to the build SDK, which is 2 MB that no other run should load.
    const { runBuildJob } = await import("./build/worker.js");
    await runBuildJob(process.cwd());
  },
};
