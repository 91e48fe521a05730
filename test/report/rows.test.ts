import { expect, it } from "vitest";
import { rowStateOf } from "../../src/report/row.js";
import { failure } from "./samples.js";

it.each([
  ["deployed", "preview", undefined, "ready"],
  ["promoted", "production", undefined, "in-production"],
  ["unchanged", "preview", undefined, "unchanged"],
  ["unchanged", "production", undefined, "in-production"],
  ["ok", "production", undefined, "unchanged"],
  ["planned", "preview", undefined, "skipped"],
  ["skipped", "production", undefined, "skipped"],
  ["rolled-back", "production", undefined, "rolled-back"],
  ["removed", "preview", undefined, "removed"],
  ["failed", "preview", "TIMED_OUT", "failed"],
  ["failed", "production", "CANCELED", "cancelled"],
] as const)("%s in %s with error %s is %s", (outcome, role, code, state) => {
  expect(rowStateOf({ name: "web", outcome, error: code && failure({ code }) }, role)).toBe(state);
});
