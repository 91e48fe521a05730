import type { Role } from "../platforms/target.js";
import type { AppReport } from "./report.js";

export type RowState =
  | "deploying"
  | "ready"
  | "unchanged"
  | "skipped"
  | "failed"
  | "cancelled"
  | "in-production"
  | "rolled-back"
  | "removed";

/** One app's line in the comment, with the detail folded below the table. Already redacted. */
export interface Row extends Omit<AppReport, "outcome" | "deploymentId"> {
  /** The same for the same workflow step and app, even before the app's name is known. */
  key: string;
  platform: string;
  role: Role;
  state: RowState;
  /** The run that wrote it: unique to one process. */
  owner: string;
  runUrl?: string;
  /** ISO 8601. */
  updatedAt: string;
  /** Prices, backups, what a teardown removed. */
  notes: string[];
  warnings: string[];
  /** The parts of its preview that a teardown had to leave for a sweep. */
  pending?: string[];
}
