import type { Platform } from "../platform.js";
import { signIn } from "./api/session.js";
import { checkVariable, STATIC_FOLDER, spellReference } from "./resources/variables.js";

export const railway: Platform = {
  name: "railway",
  title: "Railway",
  tokenVariables: ["RAILWAY_API_TOKEN", "RAILWAY_TOKEN"],
  source: "upload",
  ignoreFiles: [".railwayignore", ".ignore"],
  stagesReleases: false,
  createsAppsOnDemand: false,
  longestProjectName: 32,
  // Removals share a request, and the free plan has only 100 requests an hour.
  removalsAtOnce: 10,
  features: [
    "rollback",
    "logs",
    "pause",
    "type: worker",
    "image",
    "region",
    "seed-command",
    "reset",
    "backup",
    "command: backup",
    "backups",
    "restore",
    "production-environment",
    "base-environment",
    "fork-previews",
    "max-error-rate",
    "log: build",
    "log: http",
    "since",
    "metrics",
    "restart",
    "members",
    "settings.replicas",
    "settings.cpu",
    "settings.memory",
    "settings.sleep",
    "settings.restart-policy",
    "settings.cron",
    "settings.dockerfile",
    "settings.domain",
  ],
  workarounds: {
    database:
      "Remove `database`. Add a database to the base environment and refer to it in `env`, as in `DATABASE_URL={{Postgres.DATABASE_URL}}`; each preview then starts its own.",
    connect: "Connect the repository in the service's settings on Railway. Branchline deploys without that link.",
  },
  profile: {
    preview: "an environment",
    inherits: "the base environment's services, settings and unsealed variables",
    built: "on Railway, from an upload",
    "pre-deploy": "on Railway",
    rollback: "yes",
    "start-command": "yes",
    port: "yes",
    pause: "yes, but not a cron job",
    database: "no; a preview starts the services that it refers to",
    "seed-command": "yes, in a deployment of its own",
    restore: "from a volume backup or a point in time",
    backup: "takes one of each volume",
  },
  setUp: {
    files: ["railway.toml", "railway.json", ".railway", ".railwayignore"],
    healthCheckHost: "healthcheck.railway.app",
    readSettings: async (folder) => (await import("./deploy/config-file.js")).readDeclaredSettings(folder),
  },
  derivedVariables: ["PORT", STATIC_FOLDER],
  spellReference,
  checkVariable,
  isEdgeReply: ({ status, headers, text }) =>
    headers.has("x-railway-fallback") ||
    (status === 404 && /"message":\s*"Application not found"/.test(text)) ||
    (status === 502 && text.includes("Application failed to respond")),
  async connect(context) {
    const [session, { RailwayAccount }] = await Promise.all([signIn(context), import("./account.js")]);
    return new RailwayAccount(session);
  },
};
