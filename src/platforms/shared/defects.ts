import { listSome } from "../../system/text.js";

/** As `AppState.defect`, for the variables that have been written since the live release began. */
export function describeNewerVariables(names: readonly string[]): string | undefined {
  return names.length > 0 ? `it began before the last change to ${listSome(names)}` : undefined;
}
