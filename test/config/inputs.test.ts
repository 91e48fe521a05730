import { describe, expect, test } from "vitest";
import { readApps } from "../../src/config/inputs/apps.js";
import { readInputs } from "../../src/config/inputs/definition.js";
import { withoutProductionKeys, withoutSecrets } from "../../src/config/invocation.js";

function read(raw) {
  const problems = [];
  const inputs = readInputs(raw, problems);
  const apps = readApps(inputs, problems);
  return { inputs, apps, said: problems.map(({ message, fix }) => `${message} ${fix}`).join("\n") };
}

test.each([
  ["platform", "Railway", "railway"],
  ["command", " DEPLOY\n", "deploy"],
  ["force", "TRUE", true],
  ["comment", "False", false],
  ["token", "abc123\r\n", "abc123"],
  ["path", "apps\\my web\\", "apps/my web"],
  ["api-url", "https://api.example.com/", "https://api.example.com"],
  ["branch", "refs/heads/feat/a", "feat/a"],
  ["health-path", "health", "/health"],
  ["timeout", "1h30m", 5_400_000],
  ["retention", "3D", 259_200_000],
  ["env-file", ".env\r\n\r\n config\\.env.{role} ", [".env", "config/.env.{role}"]],
  ["purge", "url: /purge\ntags: shoes", { url: "/purge", tags: ["shoes"], paths: [] }],
])("%s as people type it: %j", (name, text, expected) => {
  const { inputs, said } = read({ [name]: text });
  expect(said).toBe("");
  expect(inputs[name]).toEqual(expected);
});

test.each([
  ["platform", "railwya", "Did you mean `railway`?"],
  ["command", "rolback", "Did you mean `rollback`?"],
  ["force", "yes", "`true` or `false`"],
  ["timeout", "20", "with its unit"],
  ["timeout", "0s", "with its unit"],
  ["port", "70000", "1 to 65535"],
  ["api-url", "http://api.example.com", "HTTPS"],
  ["api-url", "https://api.example.com/graphql/v2", "no path"],
  ["health-path", "//other.example/", "not a path"],
  ["branch", "a..b", "Git does not allow"],
  ["purge", "url: http://shop.example/purge", "HTTPS"],
  ["purge", "url: //other.example/purge", "HTTPS"],
  ["purge", "{ url: /purge, tag: [a] }", "not a map of"],
])("%s refuses %j", (name, text, fix) => {
  expect(read({ [name]: text }).said).toContain(fix);
});

test.each([
  ["token", "hunter2 hunter2"],
  ["api-url", "https://me:hunter2@api.example.com"],
  ["apps", "web:\n  env: [KEY=hunter2\n"],
])("a refusal of %s does not quote it", (name, text) => {
  const { said } = read({ [name]: text });
  expect(said).toContain(`\`${name}\``);
  expect(said).not.toContain("hunter2");
});

describe("apps", () => {
  test("an entry's inputs replace the step's, and its variables add to them", () => {
    const apps = 'api:\nweb: { path: web/, port: 81, needs: api, watch: "shared/**\\nlib/**", env: { VERSION: 1.10 } }';
    const { apps: specs, said } = read({ apps, path: "apps", port: "80", env: "A=1" });
    expect(said).toBe("");
    expect(specs.map(({ inputs }) => [inputs.app, inputs.path, inputs.port])).toEqual([
      ["api", "apps", 80],
      ["web", "apps/web", 81],
    ]);
    expect(specs[1]).toMatchObject({
      needs: ["api"],
      watch: ["shared/**", "lib/**"].map((glob) => ({ from: "apps", glob })),
    });
    expect(specs[1].variableLayers.map(({ inputs }) => inputs.env)).toEqual(["A=1", '{"VERSION":"1.10"}']);
  });

  test.each([
    ["a cycle", "a: { needs: b }\nb: { needs: c }\nc: { needs: a }", "a → b → c → a"],
    ["an app that needs itself", "a: { needs: a }", "a → a"],
    ["an unknown need", "api:\nweb: { needs: apj }", "Did you mean `api`?"],
    ["an unknown key", "web: { helth-path: / }", "Did you mean `health-path`?"],
    ["an input of the whole step", "web: { token: x }", "not a per-app input"],
    ["a list", "- web", "names no app"],
    ["a repeated name", "web:\nweb:", "line 2: duplicate key"],
    ["an alias of nothing", "web: { watch: *.ts }", "Quote text"],
  ])("refuses %s", (_name, apps, message) => {
    expect(read({ apps }).said).toContain(message);
  });

  const laughs = Array.from({ length: 12 }, (_, n) => `a${n + 1}: &a${n + 1} [${`*a${n},`.repeat(9)}]`);
  test.each([
    ["101 apps", Array.from({ length: 101 }, (_, n) => `app${n}:`).join("\n")],
    ["nested brackets", `web: ${"[".repeat(50_000)}`],
    ["nested dashes", "- ".repeat(50_000)],
    ["nested indents", Array.from({ length: 300 }, (_, n) => `${" ".repeat(n)}a:`).join("\n")],
    ["aliases that multiply", `a0: &a0 [x]\n${laughs.join("\n")}`],
    ["1,001 aliases", `web: { watch: [${Array.from({ length: 1001 }, (_, n) => `&a${n} x, *a${n}`)}] }`],
    ["an alias that holds itself", "web: &web { a: *web, b: *web }"],
  ])("%s is over a limit", (_name, apps) => {
    expect(() => read({ apps })).toThrow(expect.objectContaining({ code: "LIMIT_EXCEEDED" }));
  });
});

test("a user's command inherits no token, whatever its name", () => {
  const environment = {
    PATH: "/bin",
    RAILWAY_TOKEN: "other",
    GITHUB_STATE: "/tmp/state",
    CLONE_URL: "https://x:ghs_0123456789@github.com",
  };
  expect(withoutSecrets(environment, ["ghs_0123456789", "bin"])).toEqual({ PATH: "/bin" });
});

test("a preview's commands inherit no variable that is passed to production alone", () => {
  const { apps } = read({ env: "BOTH", "env-production": "LIVE\nBOTH\nCI=1", apps: "web: { env-production: WEB }" });
  const environment = { LIVE: "1", WEB: "2", BOTH: "3", CI: "4" };
  expect(withoutProductionKeys(environment, apps)).toEqual({ BOTH: "3", CI: "4" });
});
