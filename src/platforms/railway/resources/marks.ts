// The names of the variables in which Branchline keeps what it has done. The digit is their format.

import { shortHash } from "../../../system/text.js";

const PREFIX = "BRANCHLINE_1_";
const about = (kind: string, id: string): string => `${PREFIX}${kind}_${shortHash(10, id).toUpperCase()}`;

/** Among a preview's shared variables. */
export const PREVIEW_MARKS = {
  seeded: (databaseId: string): string => about("SEEDED", databaseId),
  /** A deployment whose pre-deploy command holds a seed. */
  seeding: (deploymentId: string): string => about("SEEDING", deploymentId),
  reset: `${PREFIX}RESET`,
};

/** On a restored copy. */
export const COPY_MARKS = {
  of: (serviceId: string): string => about("COPY_OF", serviceId),
  /** Written before Railway is asked to restore, and `accepted` once it has answered. */
  asked: `${PREFIX}ASKED`,
  accepted: `${PREFIX}ACCEPTED`,
  volume: (volumeId: string): string => about("VOLUME", volumeId),
  ready: `${PREFIX}READY`,
};
