import { BranchlineError } from "../../errors/error.js";
import type { Platform } from "../platform.js";
import { MARK_VARIABLE } from "./previews/marks.js";

export const partiri: Platform = {
  name: "partiri",
  title: "Partiri",
  tokenVariables: ["PARTIRI_API_KEY"],
  source: "repository",
  ignoreFiles: [],
  stagesReleases: false,
  createsAppsOnDemand: false,
  unavailable: {
    database: "Remove `database`, create one on Partiri, and pass its address in `env-preview`.",
    backup: "Remove `backup`. Partiri keeps no backups, so dump the data yourself in `pre-deploy-command`.",
    "production-environment": "Remove `production-environment`, and choose production with `project` and `app`.",
    "base-environment": "Remove `base-environment`, and declare a preview's variables in `env-preview`.",
    connect: "Set the repository on the service, in Partiri's dashboard.",
  },

  checkVariable(name) {
    if (name !== MARK_VARIABLE) return [];
    return [{ message: `${name} is how Branchline marks its previews on Partiri.`, fix: "Choose another name." }];
  },

  async connect(context) {
    if (context.token) return (await import("./account.js")).openAccount(context, context.token);
    throw new BranchlineError("AUTH_REQUIRED", {
      summary: "There is no Partiri API key.",
      why: "Neither `token` nor `PARTIRI_API_KEY` is set.",
      fix: "Create an API key in Partiri's dashboard, and pass it as `token`.",
    });
  },
};
