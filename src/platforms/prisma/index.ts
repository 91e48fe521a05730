import type { Platform } from "../platform.js";
import { isEdgeReply } from "./api/edge.js";
import { checkVariable } from "./resources/variable-rules.js";

export const prisma: Platform = {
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
    worker: "Remove `type`, or run the worker on another platform: every Prisma Compute service has a public address.",
    image: "Remove `image`: Prisma Compute runs JavaScript built from the source in `path`.",
    "production-environment": "Remove `production-environment`: a Prisma project has one production branch.",
    "base-environment": "Remove `base-environment`: previews start from the project's preview variables.",
  },
  checkVariable,
  isEdgeReply,
  connect: async (context) => (await import("./account.js")).openAccount(context),
};
