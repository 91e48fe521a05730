import { expect, test } from "vitest";
import { toAppReport } from "../../src/report/reporter.js";

test("an app's report keeps the order of its fields, and none that is internal", () => {
  const internal = {
    rowKey: "key",
    restored: { id: "d3", of: "d1" },
    platformUrl: "https://web.platform.example",
    homeStatus: 200,
    variablesHash: "abc",
    previousCommit: "9f8e7d6",
    hasStoodDown: false,
    addedLater: "x",
  };
  const result = { commit: "a1b2c3d", ...internal, name: "web", outcome: "deployed", deploymentId: "d2" } as const;
  expect(JSON.stringify(toAppReport(result, undefined))).toBe(
    '{"commit":"a1b2c3d","name":"web","outcome":"deployed","deploymentId":"d2"}',
  );
});
