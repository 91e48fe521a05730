// A row is one app's line in the comment, together with the details that are shown below the table.

import { z } from "zod";
import type { Role } from "../platforms/target.js";
import { shortHash } from "../system/text.js";
import { AppReport } from "./schema.js";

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

const { name, outcome, deploymentId, reason, url, logsUrl, ...details } = AppReport.shape;

/** A row is an app's report, already redacted, with a state in place of its outcome. Fields are stored in this order. */
export const Row = z.object({
  /** The key is the same for the same workflow step and app, even before the app's name is known. */
  key: z.string(),
  name,
  platform: z.string(),
  role: z.enum(["preview", "production"]),
  state: z.enum(Object.keys(STATES) as RowState[]),
  /** The id of the process that wrote the row. */
  owner: z.string(),
  /** ISO 8601. */
  updatedAt: z.string(),
  reason,
  url,
  logsUrl,
  runUrl: z.string().optional(),
  ...details,
  /** Notes name prices, backups and what a teardown removed. */
  notes: z.array(z.string()),
  warnings: z.array(z.string()),
  /** The parts of the preview that a teardown had to leave for a sweep. */
  pending: z.array(z.string()).optional(),
  /** The branch's head, when that is no longer `commit`. */
  head: z.string().optional(),
  /** The environment of a production row. The first releases stored none. */
  environment: z.string().optional(),
  /** The preview's release has been stopped since it ended well. */
  isPaused: z.literal(true).optional(),
  /** The preview's deploy ended well, and the row's failure is that of a later restart, pause or resume. */
  hasPassed: z.literal(true).optional(),
  /** The row is a preview's, and a workflow listens for commands in comments. */
  takesCommands: z.literal(true).optional(),
});
export type Row = z.infer<typeof Row> & {
  /** The row describes a later commit's release, which holds this pull request's merge. This is not stored. */
  isEarlierMerge?: boolean;
  /** The run failed before it reached the app, so the row that this replaces knows more of it. This is not stored. */
  isUnreached?: boolean;
};

/** Returns the workflow step's part of a row's key. */
export function rowKeyPrefix(platform: string, projectInput = ""): string {
  return `${platform}-${shortHash(6, projectInput)}-`;
}

/** Returns the app's part of a row's key, which is known before the app's name is. */
export function rowKeyOf({ app, path }: { app: string | undefined; path: string }): string {
  return shortHash(8, app ?? "", app ? "" : path);
}

/** Returns the last part of a row's key. Production's row has none, and so takes the place of the preview's. */
export function rowKeySuffix(environment = "production"): string {
  return environment === "production" ? "" : `@${shortHash(6, environment)}`;
}

/** Says whether two rows are of one step's app, in whichever environments. */
export function isSameApp(one: Row, other: Row): boolean {
  return one.key.split("@")[0] === other.key.split("@")[0];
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
