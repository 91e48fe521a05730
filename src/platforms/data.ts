// What a target says of an app's databases.

import type { Variables } from "../variables/plan.js";

/** What `database: true` sets. */
export const DATABASE_KEYS: readonly string[] = ["DATABASE_URL", "DIRECT_URL"];

export interface Seed {
  command: string;
  /** Stands for a database that the platform does not hold. Absent for the preview's own. */
  external?: string;
}

/** Where an app's pre-deploy command would find data. */
export interface Connections {
  /** The names of the databases that this preview alone has, or will have once it is opened. */
  own: string[];
  /** The variables whose values lead to the same place from every target. */
  literals: Variables;
  /** Those that production's app is known to have. */
  ofProduction: Variables;
}
