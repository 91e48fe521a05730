import { type Problem, problems } from "../../errors/error.js";
import type { Platform } from "../platform.js";
import { isEdgeReply } from "./edge.js";
import { isMark } from "./marks.js";

const VARIABLE_NAME = /^[A-Z_][A-Z0-9_]{0,255}$/;
const MOST_VALUE_BYTES = 8192;
const SCALES_ITSELF = "Remove it. Prisma sizes and scales an app by itself.";

export const prisma: Platform = {
  name: "prisma",
  title: "Prisma Compute",
  tokenVariables: ["PRISMA_SERVICE_TOKEN"],
  source: "upload",
  ignoreFiles: [],
  stagesReleases: true,
  createsAppsOnDemand: true,
  // Each removal can spend most of half a minute waiting for a stop.
  removalsAtOnce: 4,
  features: [
    "rollback",
    "logs",
    "pause",
    "region",
    "database",
    "seed-command",
    "reset",
    "backup",
    "backups",
    "restore",
    "connect",
    "restart",
    "settings.domain",
  ],
  workarounds: {
    "type: worker":
      "Remove `type`, or run the worker on another platform: every Prisma Compute service has a public address.",
    image: "Remove `image`: Prisma Compute runs JavaScript built from the source in `path`.",
    "production-environment": "Remove `production-environment`: a Prisma project has one production branch.",
    "base-environment": "Remove `base-environment`: previews start from the project's preview variables.",
    "fork-previews":
      "Remove `fork-previews`: a Prisma app is built on the runner, where a fork's code could reach your secrets.",
    "max-error-rate": "Remove `max-error-rate`: Prisma counts no requests. Have `smoke-command` try what matters.",
    "log: build": "A Prisma app is built on the runner, so read the log of the run that deployed it.",
    "log: http": "Prisma logs no requests. Have the app print them, and read the runtime log.",
    since: "Use `lines` instead: Prisma's log has no times.",
    metrics: "Prisma's API has no figures for Compute. Have the app send its own to a monitoring service.",
    "command: backup":
      "Prisma takes a backup once a day, and `backups` lists them. For one now, take a dump with `pg_dump`.",
    members: "Manage members in the Prisma Console.",
    "settings.replicas": SCALES_ITSELF,
    "settings.cpu": SCALES_ITSELF,
    "settings.memory": SCALES_ITSELF,
    "settings.sleep": "Remove it. Every Prisma app sleeps when it is idle.",
    "settings.restart-policy": "Remove it. Prisma restarts an app that has crashed by itself.",
    "settings.cron": "Remove it, and call a route of the app from a scheduled workflow.",
    "settings.dockerfile": "Remove it. Prisma Compute runs JavaScript built from the source in `path`.",
  },
  profile: {
    preview: "a branch",
    inherits: "the project's preview variables",
    built: "on the runner",
    "pre-deploy": "on the runner",
    rollback: "yes",
    "start-command": "only to name one file",
    port: "yes",
    pause: "unless it has a custom domain",
    region: "for a new service",
    backup: "names the latest daily one",
    restore: "from a daily backup",
    restart: "as a new deployment, with today's variables",
  },
  setUp: {
    files: ["ts", "mts", "js", "mjs", "cjs", "json"]
      .map((ending) => `prisma.compute.${ending}`)
      .concat(".prisma/local.json"),
    needsBun: true,
  },
  checkVariable,
  isEdgeReply,
  connect: async (context) => (await import("./account.js")).openAccount(context),
};

function checkVariable(name: string, value: string): Problem[] {
  return problems([
    [
      !VARIABLE_NAME.test(name) || isMark(name),
      `\`${name}\` is not a name that can be set on Prisma.`,
      "In `env`, use at most 256 capital letters, digits and underscores, with no digit or `BRANCHLINE_` first.",
    ],
    [value === "", `\`${name}\` is empty, which Prisma refuses.`, "Give it a value in `env`, or leave it out."],
    [
      Buffer.byteLength(value) > MOST_VALUE_BYTES,
      `\`${name}\` is longer than the 8,192 bytes that Prisma takes.`,
      "Shorten it in `env`, or split it in two.",
    ],
  ]);
}
