import { BranchlineError } from "../../errors/error.js";
import type { ProjectHost } from "../platform.js";
import { CONFIG_FILE, readConfigFile } from "./config-file.js";
import { examineApps } from "./examine.js";
import { listPreviews } from "./marked.js";
import { Preview } from "./preview.js";
import { Production } from "./production.js";
import { isDurable, type Scope } from "./scope.js";

export function hostProject(scope: Scope): ProjectHost {
  return {
    async listApps() {
      const services = (await scope.refresh()).filter(isDurable);
      return services.map(({ id, name, deploy_type }) => ({ id, name, isDatabase: deploy_type === "database" }));
    },
    mappedApp: (folder) => mappedApp(scope, folder),
    production: () => new Production(scope),
    preview: (branch) => new Preview(scope, branch),
    listPreviews: () => listPreviews(scope),
    examine: (apps) => examineApps(scope, apps),
  };
}

async function mappedApp(scope: Scope, folder: string): Promise<string | undefined> {
  const file = await readConfigFile(folder);
  // The id means nothing in a project other than the file's.
  if (!file?.serviceId || (file.projectId ?? scope.projectId) !== scope.projectId) return file?.name;
  const services = (await scope.services()).filter(isDurable);
  const service =
    services.find(({ id }) => id === file.serviceId) ??
    services.find(({ name }) => !file.projectId && name === file.name);
  if (service) return service.name;
  throw new BranchlineError("LOCAL_STATE_STALE", {
    summary: `The service in ${CONFIG_FILE} is gone.`,
    why: `The project has no production service with the id ${file.serviceId}.`,
    fix: `Correct \`id\` in ${CONFIG_FILE}, or set \`app\`.`,
  });
}
