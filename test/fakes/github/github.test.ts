import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { onCleanup, temporaryFolder } from "../../support/cleanup.js";
import { Activity } from "../../support/events.js";
import { createRepository } from "../../support/repository.js";
import { startFakeGitHub } from "./index.js";

async function setUp(options = {}) {
  const repository = createRepository({ "app.js": "one", "old.js": "old" });
  const github = await startFakeGitHub({ checkout: repository.root, ...options });
  onCleanup(() => github.close());
  async function call(route: string, body?: object, headers = {}) {
    const [method, path = ""] = route.split(" ");
    const reply = await fetch(`${github.apiUrl}/repos/acme/shop${path}`, {
      method,
      headers: { authorization: `token ${github.token}`, "content-type": "application/json", ...headers },
      body: body && JSON.stringify(body),
    });
    return { status: reply.status, headers: reply.headers, json: await reply.json().catch(() => undefined) };
  }
  return { repository, github, call, people: new Activity(repository, github) };
}

describe("the fake GitHub", () => {
  test("checks out a test merge, with no history, for an open pull request", async () => {
    const { repository, people } = await setUp();
    const { pr } = people.openPr({ files: { "app.js": "two", "old.js": null } });
    people.push("main", { "café menu.js": "new" });
    const event = people.push(pr);
    const workspace = temporaryFolder();
    await repository.shallowClone(workspace, event.sha);

    expect(event.sha).not.toBe(event.head);
    expect(readFileSync(join(workspace, "app.js"), "utf8")).toBe("two");
    const has = (path: string) => existsSync(join(workspace, path));
    expect(["café menu.js", "old.js", ".git/shallow"].map(has)).toEqual([true, false, true]);
  });

  test("compares real commits, and serves branches with slashes", async () => {
    const { repository, people, call } = await setUp({ enterprise: true });
    const { pr, head } = people.openPr({ branch: "ci/pipeline" });
    const relation = async (range: string) => (await call(`GET /compare/${range}`)).json.status;
    expect(await relation(`main...${head}`)).toBe("ahead");
    expect(await relation(`${head}...main`)).toBe("behind");
    expect(await relation(`${head}...${people.push(pr, {}, { force: true }).head}`)).toBe("diverged");
    expect((await call("GET /branches/ci%2Fpipeline")).json.commit.sha).toBe(repository.head("ci/pipeline"));
    people.deleteBranch("ci/pipeline");
    expect((await call("GET /branches/ci/pipeline")).status).toBe(404);
  });

  test("finds a merge's pull request late, and hides the commit in the newer API version", async () => {
    const { github, people, call } = await setUp();
    github.mergeLagMs = 600_000;
    const { sha } = people.merge(people.openPr().pr, { squash: true });
    expect((await call(`GET /commits/${sha}/pulls`)).json).toEqual([]);
    github.advanceClock(600_000);
    const later = await call(`GET /commits/${sha}/pulls`);
    expect(later.json).toMatchObject([{ number: 1, merge_commit_sha: sha }]);
    expect(Date.parse(later.headers.get("date") ?? "")).toBeGreaterThan(Date.now() + 300_000);
    const newer = await call("GET /pulls/1", undefined, { "x-github-api-version": "2026-03-10" });
    expect([newer.json.merged, newer.json.merge_commit_sha]).toEqual([true, undefined]);
  });

  test("pages comments and refuses one that is too long", async () => {
    const { github, people, call } = await setUp();
    people.openPr();
    for (let count = 0; count < 101; count++) github.addComment(1, "Looks good");
    const page = await call("GET /issues/1/comments?per_page=500");
    expect([page.json.length, page.headers.get("link")]).toEqual([100, expect.stringContaining('rel="next"')]);
    expect((await call("POST /issues/1/comments", { body: "x".repeat(65_536) })).status).toBe(201);
    expect((await call("POST /issues/1/comments", { body: "x".repeat(65_537) })).status).toBe(422);
  });

  test("keeps the traps in a deployment's defaults", async () => {
    const { github, people, call } = await setUp();
    const ref = people.openPr().head;
    people.push("main");
    const safe = { ref, auto_merge: false, required_contexts: [], environment: "preview" };
    const create = async (fields = {}) => (await call("POST /deployments", { ...safe, ...fields })).status;
    expect(await create({ auto_merge: undefined })).toBe(202);
    expect(await create({ required_contexts: undefined })).toBe(409);
    expect(await create({ ref: "gone" })).toBe(422);
    expect([await create(), await create()]).toEqual([201, 201]);

    for (const { id } of github.deployments) await call(`POST /deployments/${id}/statuses`, { state: "success" });
    expect(github.deployments.map(({ statuses }) => statuses[0]?.state)).toEqual(["inactive", "success"]);
    const [newer, older] = (await call("GET /deployments?environment=preview")).json;
    expect((await call(`DELETE /deployments/${newer.id}`)).status).toBe(422);
    expect((await call(`DELETE /deployments/${older.id}`)).status).toBe(204);
  });

  test("refuses an unknown token, and names a missing permission", async () => {
    const { github, call } = await setUp();
    expect((await call("GET")).json.default_branch).toBe("main");
    expect((await call("GET", undefined, { authorization: "token other" })).status).toBe(401);
    github.permissions["pull-requests"] = "read";
    const { status, headers } = await call("POST /issues/1/comments", { body: "Hello" });
    expect([status, headers.get("x-accepted-github-permissions")]).toEqual([403, "pull_requests=write"]);
  });
});
