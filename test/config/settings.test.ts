import { describe, expect, test } from "vitest";
import { readApps } from "../../src/config/inputs/apps.js";
import { readInputs } from "../../src/config/inputs/definition.js";
import { parseCron, shortestGapMinutes } from "../../src/system/time.js";

function read(raw) {
  const problems = [];
  const inputs = readInputs(raw, problems);
  return {
    inputs,
    apps: readApps(inputs, problems),
    problems: problems.map(({ message, fix }) => `${message} ${fix}`),
  };
}

describe("`settings`", () => {
  test.for([
    ["memory: 2GB", { memory: 2048 }],
    ["memory: 512 mi", { memory: 512 }],
    ["cpu: 250m", { cpu: 0.25 }],
    ["{ sleep: TRUE, restart-policy: Never }", { sleep: true, "restart-policy": "never" }],
    ['cron: " 0  3 * * MON-fri "', { cron: "0 3 * * MON-fri" }],
    ["dockerfile: .\\ops\\Dockerfile", { dockerfile: "ops/Dockerfile" }],
    ["domain: Bücher.example.", { domain: "xn--bcher-kva.example" }],
  ])("reads %s", ([settings, production]) => {
    expect(read({ settings }).inputs.settings?.production).toEqual(production);
  });

  test.for([
    ["replica: 2", "Did you mean `replicas`?"],
    ["prod: { replicas: 2 }", "`prod`, which is unknown"],
    ["replicas: 0", "whole number"],
    ["replicas: [2]", "not a single value"],
    ["memory: 512", "with its unit"],
    ["cpu: 0", "vCPUs"],
    ["preview: { sleep: yes }", "`preview.sleep`"],
    ["preview: sleep", "`preview` that is not a map"],
    ["preview: { domain: shop.example.com }", "for production"],
    ["domain: https://shop.example.com", "one host name"],
    ["domain: '*.example.com'", "one host name"],
    ["dockerfile: ../Dockerfile", "without `..`"],
    ["cron: daily", "five fields"],
    ["constructor: 1", "unknown"],
    ["sleep", "not a map"],
  ])("refuses %s", ([settings, words]) => {
    expect(read({ settings }).problems).toEqual([expect.stringContaining(words)]);
  });

  test("names every fault at once", () => {
    expect(read({ settings: "{ cpu: lots, production: { memory: 1 } }" }).problems).toHaveLength(2);
  });

  test("gives each role its overrides, each app its own on top, and a preview no domain", () => {
    const { apps } = read({
      settings: "{ replicas: 2, memory: 1GB, preview: { replicas: 1 } }",
      apps: "{ web: { settings: { memory: 2GB, domain: shop.example.com } }, api: }",
    });
    expect(apps.map(({ inputs }) => inputs.settings)).toEqual([
      { preview: { replicas: 1, memory: 2048 }, production: { replicas: 2, memory: 2048, domain: "shop.example.com" } },
      { preview: { replicas: 1, memory: 1024 }, production: { replicas: 2, memory: 1024 } },
    ]);
    expect(read({ settings: "domain: a.example", apps: "{ web:, api: }" }).problems).toEqual([
      expect.stringContaining("Several apps"),
    ]);
  });
});

test.for([
  ["*/5 * * * *", 5],
  ["*/7 * * * *", 4],
  ["0,58 3 * * *", 58],
  ["0,58 0,23 * * *", 2],
  ["10/20 9-17 1 jan 0", 20],
  ["0 3 * * 7", 1440],
] as const)("the schedule %s runs at most every %i minutes", ([schedule, minutes]) => {
  expect(shortestGapMinutes(schedule)).toBe(minutes);
});

test.for([
  "* * * *",
  "* * * * * *",
  "60 * * * *",
  "5-1 * * * *",
  "*/0 * * * *",
  "0 0 0 * *",
  "0 0 * foo *",
  "1, * * * *",
])("%s is no schedule", (text) => {
  expect(parseCron(text)).toBeUndefined();
});

test.for([
  ["ada: admin", "no email address"],
  ["ada@example.com: owner", "admin, member, viewer, none"],
  ["ada@example.com:", "unknown"],
  ["ada@example.com: admin\nADA@example.com: none", "twice"],
  ["- ada@example.com", "not a map"],
])("`members` refuses %j", ([members, words]) => {
  expect(read({ members }).problems).toEqual([expect.stringContaining(words)]);
});
