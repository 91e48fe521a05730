import type { Role } from "../../platforms/target.js";
import { shortHash } from "../../system/text.js";
import type { AppReport } from "../schema.js";

export const STATES = {
  deploying: { icon: "⏳", words: "Deploying" },
  ready: { icon: "✅", words: "Ready" },
  unchanged: { icon: "✅", words: "Unchanged" },
  skipped: { icon: "⏭️", words: "Skipped" },
  failed: { icon: "❌", words: "Failed" },
  cancelled: { icon: "🚫", words: "Cancelled" },
  "in-production": { icon: "🚀", words: "In production" },
  "rolled-back": { icon: "↩️", words: "Rolled back" },
  removed: { icon: "🧹", words: "Removed" },
};

export type RowState = keyof typeof STATES;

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
  /** The branch's head, when that is no longer `commit`. */
  head?: string;
  /** Not stored. The row is of a later commit's release, which holds this pull request's merge. */
  isEarlierMerge?: boolean;
}

/** The step's part of a row's key. */
export function rowKeyPrefix(platform: string, projectInput = ""): string {
  return `${platform}-${shortHash(6, projectInput)}-`;
}

/** The app's part of a row's key, which is known before the app's name is. */
export function rowKeyOf({ app, path }: { app: string | undefined; path: string }): string {
  return shortHash(8, app ?? "", app ? "" : path);
}

export function rowStateOf(app: AppReport, role: Role): RowState {
  switch (app.outcome) {
    case "deployed":
    case "promoted":
      return role === "production" || app.outcome === "promoted" ? "in-production" : "ready";
    case "unchanged":
      return role === "production" ? "in-production" : "unchanged";
    case "ok":
      return "unchanged";
    case "planned":
      return "skipped";
    case "failed":
      return app.error?.code === "CANCELED" ? "cancelled" : "failed";
    default:
      return app.outcome;
  }
}
