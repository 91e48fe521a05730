import type { Platform } from "../platform.js";
import { EDGE_HEADER } from "./api/schemas.js";

export const local: Platform = {
  name: "local",
  title: "Local",
  tokenVariables: [],
  source: "upload",
  ignoreFiles: [],
  stagesReleases: true,
  createsAppsOnDemand: true,
  unavailable: {
    image: "Remove `image`. `local` builds from source; `start-command` can run a container.",
    region: "Remove `region`. `local` runs on this machine.",
    database: "Remove `database`, start one yourself, and pass its address in `env-preview`.",
    backup: "Remove `backup`. `local` holds no data, so dump yours in `pre-deploy-command`.",
    "production-environment": "Remove `production-environment`. A project on `local` has one production.",
    "base-environment": "Remove `base-environment`, and declare a preview's variables in `env-preview`.",
    connect: "There is nothing to connect: `local` deploys the checkout.",
  },

  isEdgeReply: (reply) => reply.headers.has(EDGE_HEADER),

  connect: async (context) => new (await import("./account.js")).LocalAccount(context),
};
