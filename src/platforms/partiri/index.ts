import { BranchlineError } from "../../errors/error.js";
import type { PlatformDefinition } from "../platform.js";
import { Account } from "./account.js";
import { Api } from "./api.js";
import { MARK_VARIABLE } from "./mark.js";

export const partiri: PlatformDefinition = {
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
    if (context.token) return new Account(new Api(context, context.token), context);
    throw new BranchlineError("AUTH_REQUIRED", {
      summary: "There is no Partiri API key.",
      why: "Neither `token` nor `PARTIRI_API_KEY` is set.",
      fix: "Create an API key in Partiri's dashboard, and pass it as `token`.",
    });
  },
};
