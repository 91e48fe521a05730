import { describe, expect, test } from "vitest";
import { readEvent } from "../../src/config/event.js";
import { chooseJob } from "../../src/config/job.js";

const [HEAD, MERGE, TIP] = ["a", "b", "c"].map((digit) => digit.repeat(40));
const repository = { id: 1, full_name: "acme/shop", default_branch: "main" };
const fork = { id: 2, full_name: "visitor/shop" };

function pull(action, { ref = "feat", base = "main", repo = repository, pr = {}, ...payload } = {}) {
  const pull_request = { number: 7, state: "open", head: { ref, sha: HEAD, repo }, base: { ref: base }, ...pr };
  return ["pull_request", { action, pull_request, ...payload }];
}
const merged = { pr: { state: "closed", merged: true, merge_commit_sha: MERGE } };
const labelled = { pr: { labels: [{ name: "Preview" }] } };
const push = (ref, more = {}) => ["push", { ref, ...more }, ref];
const renamed = (name, [, payload]) => [name, payload];
const afterRun = (head_repository, conclusion = "success") => [
  "workflow_run",
  { workflow_run: { head_branch: "main", head_sha: HEAD, head_repository, conclusion } },
];

function decision([name, payload, ref = "refs/heads/main"], situation = {}) {
  const { trigger, badConclusion } = readEvent({ name, ref, sha: TIP }, { repository, ...payload });
  const defaults = { command: "auto", productionBranch: "main", needsSecret: true, isDependabotWithoutToken: false };
  return chooseJob({ ...defaults, label: undefined, trigger, badConclusion, eventName: name, ...situation });
}

const preview = { command: "deploy", previewBranch: "feat", commit: HEAD };
const teardown = { command: "teardown", previewBranch: "feat" };
const skip = (reason) => ({ skip: expect.stringMatching(reason) });
const needsLabel = { label: "preview" };

describe("auto", () => {
  test.each([
    ["opened", pull("opened"), {}, preview],
    ["reopened", pull("reopened"), {}, preview],
    ["synchronize", pull("synchronize"), {}, preview],
    ["ready for review", pull("ready_for_review"), {}, preview],
    ["a new base", pull("edited", { changes: { base: { ref: { from: "old" } } } }), {}, preview],
    ["a new title", pull("edited", { changes: { title: {} } }), {}, skip(/edited/)],
    ["the required label added", pull("labeled", { ...labelled, label: { name: "Preview" } }), needsLabel, preview],
    ["another label added", pull("labeled", { ...labelled, label: { name: "bug" } }), needsLabel, skip(/labeled/)],
    ["a label when none is required", pull("labeled", { label: { name: "bug" } }), {}, skip(/labeled/)],
    ["opened without the required label", pull("opened"), needsLabel, skip(/label `preview`/)],
    ["the required label removed", pull("unlabeled", { label: { name: "preview" } }), needsLabel, teardown],
    [
      "a label removed after the merge",
      pull("unlabeled", { ...merged, label: { name: "preview" } }),
      needsLabel,
      skip(/closed/),
    ],
    ["merged", pull("closed", merged), needsLabel, { command: "promote", commit: MERGE, previewBranch: undefined }],
    ["merged into another branch", pull("closed", { ...merged, base: "develop" }), {}, teardown],
    ["closed", pull("closed"), {}, teardown],
    ["a head that is production", pull("opened", { ref: "main", base: "release" }), {}, skip(/production branch/)],
    ["a fork", pull("opened", { repo: fork }), {}, skip(/no secrets/)],
    ["a deleted fork", pull("opened", { repo: null }), {}, skip(/no secrets/)],
    [
      "a fork's main, with no secret needed",
      pull("opened", { repo: fork, ref: "main" }),
      { needsSecret: false },
      { ...preview, previewBranch: "visitor:main" },
    ],
    [
      "a fork under pull_request_target",
      renamed("pull_request_target", pull("opened", { repo: fork })),
      { needsSecret: false },
      skip(/never built/),
    ],
    ["Dependabot without a token", pull("opened"), { isDependabotWithoutToken: true }, skip(/Dependabot/)],
    ["a review", renamed("pull_request_review", pull("edited", { changes: { base: {} } })), {}, skip(/nothing to do/)],
    ["a push to production", push("refs/heads/main"), {}, { command: "promote", commit: TIP }],
    ["a push to a branch", push("refs/heads/feat"), {}, { ...preview, commit: TIP }],
    ["a push that deletes a branch", ["push", { ref: "refs/heads/feat", deleted: true }], {}, teardown],
    ["a push that deletes a tag", ["push", { ref: "refs/tags/v1", deleted: true }], {}, skip(/tag/)],
    ["a deleted branch", ["delete", { ref: "feat", ref_type: "branch" }], {}, teardown],
    ["a deleted tag", ["delete", { ref: "feat", ref_type: "tag" }], {}, skip(/tag/)],
    ["a tag named like production", push("refs/tags/main"), {}, skip(/tag/)],
    ["a queue branch", push("refs/heads/gh-readonly-queue/main/pr-7-abc"), {}, skip(/queue/)],
    ["a dispatch on production", ["workflow_dispatch", { inputs: null }], {}, { command: "promote" }],
    ["a dispatch on a branch", ["workflow_dispatch", {}, "refs/heads/feat"], {}, { ...preview, commit: TIP }],
    ["a schedule", ["schedule", {}], {}, { command: "sweep" }],
    ["a merge group", ["merge_group", {}], {}, skip(/merge_group/)],
    ["a comment", ["issue_comment", {}], {}, skip(/issue_comment/)],
  ])("%s", (_name, event, situation, expected) => {
    expect(decision(event, situation)).toMatchObject(expected);
  });
});

describe("by name", () => {
  test.each([
    ["deploy", "on production", push("refs/heads/main"), "BRANCH_NOT_DEPLOYABLE"],
    ["deploy", "of a head that is production", pull("opened", { ref: "main" }), "BRANCH_NOT_DEPLOYABLE"],
    ["teardown", "on production", push("refs/heads/main"), "BRANCH_NOT_DEPLOYABLE"],
    ["promote", "of an open pull request", pull("opened"), "PROMOTE_SOURCE_INVALID"],
    ["promote", "of a branch", push("refs/heads/feat"), "PROMOTE_SOURCE_INVALID"],
  ])("%s %s is refused", (command, _name, event, code) => {
    expect(() => decision(event, { command })).toThrow(expect.objectContaining({ code }));
  });

  test("promote after another workflow takes the commit that was tested, and never a fork's", () => {
    expect(decision(afterRun(repository), { command: "promote" })).toMatchObject({ command: "promote", commit: HEAD });
    expect(decision(afterRun(fork), { command: "promote" })).toEqual(skip(/never built/));
  });

  test.each([
    ["promote", afterRun(repository, "failure"), "failure"],
    ["promote", afterRun(repository, "cancelled"), "cancelled"],
    ["promote", afterRun(repository, "skipped"), "skipped"],
    ["promote", afterRun(repository, null), "unfinished"],
    ["promote", ["check_suite", { check_suite: { conclusion: "timed_out" } }], "timed_out"],
    ["promote", ["check_run", { check_run: { conclusion: "failure" } }], "failure"],
    ["env", afterRun(repository, "failure"), "failure"],
  ])("%s is refused after %j", (command, event, conclusion) => {
    const details = expect.objectContaining({ why: expect.stringContaining(conclusion) });
    expect(() => decision(event, { command })).toThrow(
      expect.objectContaining({ code: "PROMOTE_SOURCE_INVALID", details }),
    );
  });

  test("a rollback may follow a workflow that failed", () => {
    expect(decision(afterRun(repository, "failure"), { command: "rollback" })).toMatchObject({ command: "rollback" });
  });

  test("env follows the branch to production or to its preview", () => {
    expect(decision(push("refs/heads/main"), { command: "env" })).toMatchObject({
      command: "env",
      previewBranch: undefined,
    });
    expect(decision(pull("opened"), { command: "env" })).toMatchObject({ command: "env", previewBranch: "feat" });
  });

  test.each([
    ["feat", "feat"],
    ["main", "scratch"],
    [undefined, "scratch"],
  ])("outside GitHub, deploy on %s makes the preview %s", (branch, previewBranch) => {
    const situation = { command: "deploy", trigger: { kind: "checkout", branch }, eventName: undefined };
    expect(decision(push("refs/heads/main"), situation)).toMatchObject({ previewBranch });
  });
});

describe("`promote-on: push`", () => {
  const left = skip(/by its push/);
  const named = { kind: "named-branch", branch: "main", commit: TIP };
  test.each([
    ["a merge", pull("closed", merged), {}, left],
    ["a merge under pull_request_target", renamed("pull_request_target", pull("closed", merged)), {}, left],
    ["promote by name", pull("closed", merged), { command: "promote" }, left],
    ["promote on a later event of the merge", pull("labeled", merged), { command: "promote" }, left],
    ["env, which would write the preview's secrets", pull("closed", merged), { command: "env" }, left],
    ["`branch` naming production", pull("opened"), { trigger: named }, left],
    ["a merge into another branch", pull("closed", { ...merged, base: "develop" }), {}, teardown],
    ["a close", pull("closed"), {}, teardown],
    ["a push", push("refs/heads/main"), {}, { command: "promote" }],
    ["a dispatch", ["workflow_dispatch", {}], {}, { command: "promote" }],
  ])("%s", (_name, event, situation, expected) => {
    expect(decision(event, { promoteOn: "push", ...situation })).toMatchObject(expected);
  });
});

test.each([
  ["a push", push("refs/heads/main"), {}, true],
  ["a merge", pull("closed", merged), {}, true],
  ["a tag", push("refs/tags/v1"), {}, false],
  ["the `branch` input", push("refs/heads/feat"), { trigger: { kind: "named-branch", branch: "main" } }, false],
  ["a checkout", push("refs/heads/main"), { trigger: { kind: "checkout", branch: "main" } }, false],
])("a promote of %s follows the branch's head or not", (_name, event, situation, followsBranch) => {
  expect(decision(event, { command: "promote", ...situation })).toMatchObject({ followsBranch });
});

test.each([
  ["`auto` on a close", pull("closed"), {}, true],
  ["`auto` on a deleted branch", ["delete", { ref: "feat", ref_type: "branch" }], {}, true],
  ["its name on a close", pull("closed"), { command: "teardown" }, true],
  ["its name and `pr` on a close", pull("closed"), { command: "teardown", isPrNamed: true }, false],
  ["its name on an open pull request", pull("opened"), { command: "teardown" }, false],
  ["its name on a push", push("refs/heads/feat"), { command: "teardown" }, false],
])("a teardown by %s follows the event or not", (_name, event, situation, followsEvent) => {
  expect(decision(event, situation)).toMatchObject({ ...teardown, followsEvent });
});

describe("a command about a running app", () => {
  const production = { previewBranch: undefined };
  const inFolder = (branch) => ({ trigger: { kind: "checkout", branch, commit: HEAD }, eventName: undefined });

  test.each([
    ["a pull request", pull("opened"), {}, { previewBranch: "feat" }],
    ["a merged pull request", pull("closed", merged), {}, { previewBranch: "feat" }],
    ["a push to a branch", push("refs/heads/feat"), {}, { previewBranch: "feat" }],
    ["a push to the production branch", push("refs/heads/main"), {}, production],
    ["a schedule", ["schedule", {}], {}, production],
    ["a checkout of the production branch", push("refs/heads/main"), inFolder("main"), production],
    ["a detached head", push("refs/heads/main"), inFolder(undefined), { previewBranch: "scratch" }],
  ])("on %s", (_, event, situation, job) => {
    for (const command of ["logs", "pause"])
      expect(decision(event, { command, ...situation })).toMatchObject({ command, ...job });
  });

  test.each([
    ["a tag", push("refs/tags/v1")],
    ["a pull request from the production branch", pull("opened", { ref: "main", base: "stable" })],
  ])("has no target on %s", (_, event) => {
    expect(() => decision(event, { command: "pause" })).toThrow(
      expect.objectContaining({ code: "BRANCH_NOT_DEPLOYABLE" }),
    );
  });
});
