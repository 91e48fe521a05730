import type { Role } from "../platforms/target.js";
import type { AppReport } from "./report.js";
import type { RowState } from "./row.js";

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
