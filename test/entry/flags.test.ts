import { expect, test } from "vitest";
import { INPUT_ENTRIES } from "../../src/config/inputs/definition.js";
import { readFlags } from "../../src/entry/cli/flags.js";
import { COMMAND_NAMES } from "../../src/report/commands.js";

const read = (line: string) => readFlags(line.split(" "), "1.0.0");

test.each(COMMAND_NAMES)("`%s` takes every input as a flag, before it or after it", (command) => {
  const names = INPUT_ENTRIES.map(([name]) => name).filter((name) => name !== "command");
  const expected = { command, ...Object.fromEntries(names.map((name) => [name, "false"])) };
  expect(read(`${command} ${names.map((name) => `--${name} false`).join(" ")}`)).toEqual(expected);
  expect(read(`${names.map((name) => `--${name}=false`).join(" ")} ${command}`)).toEqual(expected);
});

test.each([
  ["--branch feat", { branch: "feat" }],
  ["--command logs", { command: "logs" }],
  ["--command logs status", { command: "status" }],
  ["DEPLOY", { command: "DEPLOY" }],
  ["--app logs status", { command: "status", app: "logs" }],
  ["--force deploy --dry-run src", { command: "deploy", force: "true", "dry-run": "true", path: "src" }],
  ["deploy -- src", { command: "deploy", path: "src" }],
  ["--no-comment --json deploy", { command: "deploy", comment: "false" }],
  ["--env A=1 deploy --env B", { command: "deploy", env: "A=1\nB" }],
  ["deploy --dotenv a --env-file b", { command: "deploy", "env-file": "a\nb" }],
  ["deploy --app a --app b", { command: "deploy", app: "b" }],
  ["deploy --workflow", { command: "deploy", workflow: "" }],
  ["--workflow deploy --force", { command: "deploy", workflow: "", force: "true" }],
  ["deploy --workflow src", { command: "deploy", workflow: "", path: "src" }],
  ["--workflow ship.yml deploy", { command: "deploy", workflow: "ship.yml" }],
  ["deploy --workflow=deploy", { command: "deploy", workflow: "deploy" }],
  ["logs --filter --help", { command: "logs", filter: "--help" }],
])("`%s` gives %j", (line, inputs) => {
  expect(read(line)).toEqual(inputs);
});

const UNKNOWN_COMMAND = ['The command "deplyo" is unknown.', "Did you mean `deploy`?"];

test.each([
  ["deplyo", ...UNKNOWN_COMMAND],
  ["deplyo --branch main --follow", ...UNKNOWN_COMMAND],
  ["deplyo --nope", ...UNKNOWN_COMMAND],
  ["deplyo nowhere", ...UNKNOWN_COMMAND],
  ["deplyo --help", ...UNKNOWN_COMMAND],
  ["help deplyo", ...UNKNOWN_COMMAND],
  ["--dry-run --command deplyo", ...UNKNOWN_COMMAND],
  ["frobnicate", "is unknown", "Use one of: init, auto, deploy"],
  ["deploy --dry-rn", "Unknown option '--dry-rn'", "Did you mean `--dry-run`?"],
  ["--dry-rn deploy", "Unknown option '--dry-rn'", "Did you mean `--dry-run`?"],
  ["deploy --tokn=s3cret", "Unknown option '--tokn'", "Did you mean `--token`?"],
  ["backups --frobnicate", "Unknown option", "Use one of: --platform, --token"],
  ["deploy --json=s3cret", "`--json` takes no value", "alone"],
  ["deploy --prod", "Unknown option", "branchline promote"],
  ["deploy --branch", "Option '--branch <value>' argument missing.", "--help"],
  ["deploy . --path .", "given twice", "`--path`"],
  ["deploy s3cret", "no such folder", "`--app`"],
  ["deploy . s3cret", "Too many arguments", "`--app`"],
])("`%s` is refused: %s", (line, why, fix) => {
  const withoutSecret = (text: string) => expect.toSatisfy((said) => said.includes(text) && !said.includes("s3cret"));
  const details = expect.objectContaining({ why: withoutSecret(why), fix: withoutSecret(fix) });
  expect(() => read(line)).toThrow(expect.objectContaining({ code: "USAGE_ERROR", details }));
});
