import type { AppType } from "../../target.js";
import type { Fields } from "../api/schemas.js";

const PUBLIC_TYPES = ["webservice", "static"];

/** What a new service of each type is created as. */
export const DEPLOY_TYPE_OF: Record<AppType, string> = { web: "webservice", worker: "worker" };

export function typeOf({ deploy_type: deployType = "" }: Fields): AppType {
  return PUBLIC_TYPES.includes(deployType) ? "web" : "worker";
}
