import { BranchlineError } from "../../errors/error.js";
import type { Platform } from "../platform.js";
import { OWNERSHIP_VARIABLE } from "./ownership.js";

const NO_BACKUPS = "Partiri keeps no backups. Load a dump of your own into a second database.";

export const partiri: Platform = {
  name: "partiri",
  title: "Partiri",
  tokenVariables: ["PARTIRI_API_KEY"],
  source: "repository",
  ignoreFiles: [],
  stagesReleases: false,
  createsAppsOnDemand: false,
  features: [
    "rollback",
    "logs",
    "pause",
    "type: worker",
    "image",
    "region",
    "since",
    "metrics",
    "settings.replicas",
    "settings.cpu",
    "settings.memory",
  ],
  workarounds: {
    database: "Remove `database`, create one on Partiri, and pass its address in `env-preview`.",
    backup: "Remove `backup`. Partiri keeps no backups, so dump the data yourself in `pre-deploy-command`.",
    "seed-command":
      "Remove `seed-command`: Partiri does not tell whether it ran. Put a seed that is safe to repeat in `pre-deploy-command`, behind a variable of `env-preview`.",
    "fork-previews":
      "Remove `fork-previews`: Partiri builds the head of one of your own branches, so it cannot be held to one commit of a fork.",
    reset: "A preview on Partiri has no database of its own. Empty yours, and deploy with `force`.",
    "command: backup": NO_BACKUPS,
    backups: NO_BACKUPS,
    restore: NO_BACKUPS,
    "production-environment": "Remove `production-environment`, and choose production with `project` and `app`.",
    "base-environment": "Remove `base-environment`, and declare a preview's variables in `env-preview`.",
    connect: "Set the repository on the service, in Partiri's dashboard.",
    "max-error-rate": "Remove `max-error-rate`: Partiri counts no requests. Have `smoke-command` try what matters.",
    "log: build": "Read the job's log in Partiri's dashboard.",
    "log: http": "Partiri logs no requests. Have the app print them, and read the runtime log.",
    restart: "Run `pause` and then `resume`, or deploy with `force`, which builds the branch's head.",
    members: "An Admin manages members in Partiri's dashboard.",
    "settings.sleep": "Remove it. Partiri charges by the month, however idle a service is; `pause` stops one.",
    "settings.restart-policy": "Remove it. Partiri restarts a service whose health check fails.",
    "settings.cron": "Remove it, and create a cronjob service in Partiri's dashboard.",
    "settings.dockerfile": "Remove it. Build the image in the workflow, and set `image`.",
    "settings.domain": "Remove it, and add the domain in Partiri's dashboard.",
  },
  profile: {
    preview: "a service for each app, charged for a month",
    inherits: "production's commands, but no variables",
    built: "on Partiri, from the pushed branch",
    "pre-deploy": "on Partiri",
    rollback: "only with `image`",
    "start-command": "yes",
    port: "no",
    pause: "yes, but not Partiri's own previews",
    "type: worker": "for a new service",
    region: "for a new service",
    since: "within the last hour",
    metrics: "CPU and memory",
    "settings.cpu": "a listed pod's",
    "settings.memory": "a listed pod's",
  },
  setUp: {
    files: [".partiri.jsonc"],
    chargesForPreviews: true,
    async readSettings(folder) {
      const { CONFIG_FILE: name, readConfigFile } = await import("./config-file.js");
      const { definition } = (await readConfigFile(folder)) ?? {};
      const { health_check_path, pre_deploy_command } = definition ?? {};
      return { name, inputs: { "health-path": health_check_path, "pre-deploy-command": pre_deploy_command } };
    },
  },

  checkVariable(name) {
    if (name !== OWNERSHIP_VARIABLE) return [];
    return [
      {
        message: `${name} is the variable by which Branchline recognises its previews on Partiri.`,
        fix: "Choose another name.",
      },
    ];
  },

  async connect(context) {
    if (context.token) {
      const { PartiriAccount } = await import("./account.js");
      return new PartiriAccount(context, context.token);
    }
    throw new BranchlineError("AUTH_REQUIRED", {
      summary: "There is no Partiri API key.",
      why: "Neither `token` nor `PARTIRI_API_KEY` is set.",
      fix: "Create an API key in Partiri's dashboard, and pass it as `token`.",
    });
  },
};
