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
    "production-environment": "Remove `production-environment`. A project on `local` has one production.",
    "base-environment": "Remove `base-environment`, and declare a preview's variables in `env-preview`.",
    connect: "There is nothing to connect: `local` deploys the checkout.",
    members: "`local` has no members: whoever can sign in to this machine as you can use it.",
    "settings.cpu": "Remove it. An app on `local` shares the whole machine.",
    "settings.memory": "Remove it. To limit a Node.js app, set `NODE_OPTIONS=--max-old-space-size=…` in `env`.",
    "settings.cron": "Remove it, and have this machine's own scheduler run the command.",
    "settings.dockerfile": "Remove it. `build-command` can build an image, and `start-command` can run it.",
    "settings.domain":
      "Remove it. Every address on `local` is loopback only; a reverse proxy of yours can publish one.",
  },
  profile: {
    preview: "a process for each app",
    inherits: "nothing",
    built: "on this machine",
    "pre-deploy": "on this machine",
    rollback: "to the last five builds",
    "start-command": "yes",
    port: "no",
    pause: "yes",
    database: "PostgreSQL, for production too",
    backup: "takes one, and keeps the last ten",
    restore: "from a backup",
    metrics: "yes; no CPU or memory on Windows",
    "settings.sleep": "for a web app",
  },
  setUp: { files: [] },

  isEdgeReply: (reply) => reply.headers.has(EDGE_HEADER),

  connect: async (context) => new (await import("./account.js")).LocalAccount(context),
};
