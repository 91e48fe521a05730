import { describe, expect, test } from "vitest";
import { inputsOfComment, readCommentCommand } from "../../src/config/comment-command.js";
import { listensForCommands, withholdsWrite } from "../../src/config/workflow-files.js";
import { COMMANDS_IN_COMMENTS } from "../../src/report/commands.js";
import { writeFiles } from "../source/checkout.js";
import { temporaryFolder } from "../support/cleanup.js";

const SHA = "0123456789abcdef0123456789abcdef01234567";
const read = (body: string, more = {}) =>
  readCommentCommand({ id: 1, pr: 7, author: "ada", isByBot: false, isNew: true, body, ...more });

describe("a comment", () => {
  test.each([
    ["/branchline deploy", "deploy"],
    ["/Branchline   RESET  ", "reset"],
    ["\r\n \n  /branchline\tpause\r\nWhile I am away.", "pause"],
    ["/branchline\u00a0resume", "resume"],
    ["/branchline restart\n/branchline teardown", "restart"],
    ["/branchline teardown\n--branch main", "teardown"],
    ["/branchline", "help"],
    ["/branchline\ndeploy", "help"],
    ["/branchline help me", "help"],
  ])("%j asks for %s", (body, command) => {
    expect(read(body)).toEqual({ id: 1, pr: 7, author: "ada", command });
  });

  test.each([SHA, SHA.toUpperCase(), `\`${SHA}\``])("names the commit %s", (commit) => {
    expect(read(`/branchline deploy ${commit}`)).toMatchObject({ command: "deploy", commit: SHA });
  });

  test.each([
    ...["promote", "rollback", "restore", "env", "sweep", "members", "auto", "constructor", "deploy;id"],
    ...["deploy --force", "pause --branch main", "deploy yes=true", "pause main", `pause ${SHA}`, `deploy ${SHA} yes`],
  ])("`/branchline %s` is not understood", (words) => {
    expect(read(`/branchline ${words}`)).toEqual({ id: 1, pr: 7, author: "ada", command: undefined });
  });

  test.each([
    ...["", "Looks good", "> /branchline deploy", "`/branchline deploy`", "```\n/branchline deploy\n```"],
    ...["    /branchline deploy", "\t/branchline deploy", "Try this:\n/branchline deploy", "/branchlines deploy"],
    ...["<!--\n/branchline deploy\n-->", "- /branchline deploy"],
  ])("%j is not addressed to Branchline", (body) => {
    expect(read(body)).toBeUndefined();
  });

  test.each([{ isNew: false }, { isByBot: true }])("with %j gives no command", (more) => {
    expect(read("/branchline deploy", more)).toEqual({ skip: expect.any(String) });
  });

  test("may ask for these commands, each on its own pull request and with no `yes`", () => {
    expect(COMMANDS_IN_COMMENTS).toEqual(["deploy", "teardown", "restart", "pause", "resume", "reset"]);
    for (const command of COMMANDS_IN_COMMENTS) {
      const { branch, pr, yes } = inputsOfComment({ branch: "main", pr: "1" }, command, 7);
      expect([branch, pr, yes]).toEqual([undefined, "7", undefined]);
    }
  });
});

function save(text: string): string {
  const root = temporaryFolder();
  writeFiles(root, { ".github/workflows/one.yml": text });
  return root;
}

describe("a workflow", () => {
  const ours = "{ uses: acme/branchline@v1 }";
  test.each([
    ["issue_comment", ours, true],
    ["[push, issue_comment]", ours, true],
    ["\n  issue_comment:", "{ uses: acme/branchline@v1, with: { command: auto, comment: true } }", true],
    ["{ issue_comment: { types: [created] }, schedule: [{ cron: '1 1 * * *' }] }", "{ uses: acme/ship@v1 }", true],
    ["{ issue_comment: { types: edited } }", ours, false],
    ["issue_comment", "{ uses: acme/branchline@v1, with: { command: restart } }", false],
    ["issue_comment", "{ uses: someone/else@v1 }", false],
    ["push # and not issue_comment", ours, false],
    ["[issue_comment", ours, false],
  ])("on %j with %s listens for commands: %s", async (on, step, listens) => {
    const root = save(`on: ${on}\njobs:\n  deploy:\n    steps: [{ run: ls }, ${step}]`);
    expect(await listensForCommands(root, "acme/ship")).toBe(listens);
  });

  test.each([
    ["permissions: { statuses: write }", "", false],
    ["permissions: write-all", "", false],
    ["", "", false],
    ["permissions: {}", "permissions: { statuses: write }", false],
    ["permissions: { statuses: write }", "permissions: { contents: read }", true],
    ["permissions: { statuses: read }", "", true],
    ["permissions: read-all", "", true],
  ])("with %j, and %j in the job, withholds `statuses: write`: %s", async (top, own, withholds) => {
    const root = save(`on: push\n${top}\njobs:\n  deploy: { ${own} }`);
    expect(await withholdsWrite(`${root}/.github/workflows/one.yml`, "deploy", "statuses")).toBe(withholds);
  });
});
