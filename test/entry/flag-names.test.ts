import { expect, test } from "vitest";
import { withFlagNames } from "../../src/entry/cli/flag-names.js";
import { BranchlineError } from "../../src/errors/error.js";
import { Reporter, toEnvelope } from "../../src/report/reporter.js";
import { Secrets } from "../../src/variables/secrets.js";

const errorOf = (details) => new BranchlineError("USAGE_ERROR", { summary: "", why: "", fix: "", ...details });
const reword = (facts, given = {}) =>
  withFlagNames(toEnvelope({ command: "deploy", outcome: "failed", ...facts }, new Reporter(new Secrets())), given);

test.each([
  ["Set `dry-run` and `yes` to see the plan.", "Set `--dry-run` and `--yes` to see the plan."],
  ["Look at `command: status`, then at `releases`.", "Look at `branchline status`, then at `releases`."],
  ["Set `command: logs`, or remove `follow`.", "Run `branchline logs`, or remove `--follow`."],
  ["Set `yes: true`, or `type: web`.", "Set `--yes`, or `--type web`."],
  ["Remove it from `env` and `env-file`.", "Remove it from `--env` and `--dotenv`."],
  ["Correct `app`. Did you mean `database`?", "Correct `--app`. Did you mean `database`?"],
  ["In `apps`, give `port` to one app.\nRemove `port`.", "In `--apps`, give `port` to one app.\nRemove `--port`."],
])("the fix %j becomes %j", (fix, expected) => {
  expect(reword({ error: errorOf({ fix }) }).error?.fix).toBe(expected);
});

test.each([
  "Name a `command`.",
  "`apps.web.port`: Give a whole number.",
  "Lower `replicas`, or give the job `id-token: write`.",
  "Set it under the step's own `env:`.",
  "Run `npm run env --force` in `constructor`.",
])("the fix %j names no flag", (fix) => {
  expect(reword({ error: errorOf({ fix }) }).error?.fix).toBe(fix);
});

test.each([
  ["a flag's value", {}, { "env-file": "one\nbackup" }],
  ["a key in a flag's value", {}, { apps: "{backup: {path: .}}" }],
  ["the branch", { target: { role: "preview", name: "pr-1", branch: "backup" } }, {}],
  ["the project", { project: { id: "1", name: "backup", source: "explicit" } }, {}],
  ["an app", { apps: [{ name: "backup", outcome: "failed" }] }, {}],
])("a name stays if it is also %s", (_, facts, given) => {
  const error = errorOf({ summary: "`backup` is gone.", fix: "Look for `backup`, or set `force`." });
  expect(reword({ ...facts, error }, given).error).toMatchObject({
    summary: "`backup` is gone.",
    fix: "Look for `backup`, or set `--force`.",
  });
});

test.each([
  ["`port` is too high.", "Lower `port`.", {}, "`--port` is too high."],
  ["`since` is not available.", "Use `lines`.", { since: "1h" }, "`--since` is not available."],
  ["`port` is not a variable's name.", "In `env`, use capitals.", {}, "`port` is not a variable's name."],
  [
    "`members` is set, but the command is not `members`.",
    "Remove `members`.",
    {},
    "`--members` is set, but the command is not `members`.",
  ],
])("the problem %j with the fix %j and the flags %j becomes %j", (why, fix, given, expected) => {
  expect(reword({ error: errorOf({ why, fix, meta: { problems: [] } }) }, given).error?.why).toBe(expected);
});

test.each([
  ["`token` and `RAILWAY_TOKEN` are empty.", "`--token` and `RAILWAY_TOKEN` are empty."],
  ["`token` was refused: bad `token`", "`--token` was refused: bad `token`"],
  ['The build reported "no `token`"', 'The build reported "no `token`"'],
  ["It answered HTTP 400. Bad `token`.", "It answered HTTP 400. Bad `token`."],
])("the reason %j becomes %j", (why, expected) => {
  expect(reword({ error: errorOf({ why, fix: "Set `token`." }) }).error?.why).toBe(expected);
});

test("problems are found in the flags", () => {
  const error = errorOf({ summary: "Found 2 problems in the inputs." });
  expect(reword({ error }).error?.summary).toBe("Found 2 problems in the flags.");
});

test("a summary that names the running command does not name its flag", () => {
  const error = errorOf({ summary: "`env` works on a branch's preview." });
  expect(reword({ command: "env", error }, { env: "A=1" }).error?.summary).toBe("`env` works on a branch's preview.");
});

test("every error and piece of advice is reworded, and nothing that may quote a log or a platform", () => {
  const [text, reworded] = ["Bad `token`, see `command: doctor`.", "Bad `--token`, see `branchline doctor`."];
  const error = errorOf({ summary: text, why: `It said: ${text}`, fix: text });
  const report = { summary: reworded, why: `It said: ${text}`, fix: reworded };
  const facts = {
    error,
    apps: [{ name: "shop", outcome: "failed", error, log: { tail: text } }],
    findings: [{ level: "problem", subject: "Token", text, fix: text }],
    notes: [text],
    nextSteps: [text],
  };
  expect(reword(facts)).toMatchObject({
    error: report,
    result: { apps: [{ error: report, log: { tail: text } }], findings: [{ text, fix: reworded }], notes: [text] },
    nextSteps: [reworded],
  });
});
