import { setTimeout as delay } from "node:timers/promises";
import { describe, expect, test } from "vitest";
import { renderComment } from "../../src/report/comment.js";
import type { Row } from "../../src/report/row.js";
import { WORKFLOW_LOGIN } from "../fakes/github/index.js";
import { failure, row } from "../report/samples.js";
import { freshRow, setUp, writer } from "./comment-writer.js";

describe("alone", () => {
  test("creates one comment, edits it in place, and writes nothing for no change", async () => {
    const { put, thread, calls } = await setUp();
    await put(freshRow("web", { state: "deploying" }));
    expect(calls()).toEqual(["GET", "POST", "GET"]);
    const ready = freshRow("web");
    await put(ready, true);
    expect(calls().slice(-2)).toEqual(["PATCH", "GET"]);
    await put(ready, true);
    expect(calls()).toEqual(["GET"]);
    expect(thread()).toEqual([["web ready"]]);
  });

  test("ends with one read back, though the list was late at first", async () => {
    const { github, put, thread, calls } = await setUp();
    github.commentLagMs = 60_000;
    await put(freshRow("web", { state: "deploying" }));
    github.commentLagMs = 0;
    await put(freshRow("web"), true);
    expect(calls().slice(-2)).toEqual(["PATCH", "GET"]);
    expect(thread()).toEqual([["web ready"]]);
  });

  test("ends with one read back, though it took over from a run that was deploying", async () => {
    const { plant, put, calls } = await setUp();
    plant(freshRow("web", { owner: "the-run-before", state: "deploying" }));
    await put(freshRow("web", { state: "deploying" }));
    await put(freshRow("web"), true);
    expect(calls().slice(-2)).toEqual(["PATCH", "GET"]);
  });

  test("gets a 300 KB log past GitHub's size limit, with its end, its status and the run's link", async () => {
    const { github, put, thread } = await setUp();
    const tail = `${"a line of an endless build log\n".repeat(10_000)}the cause`;
    await put(row({ state: "failed", error: failure(), log: { kind: "build", tail } }));
    expect(thread()).toEqual([["web failed"]]);
    expect(github.comments[0]?.body).toMatch(/Build failed.*the cause\n````\n.*actions\/runs\/1/s);
  });

  test("reads again before it writes, when working out the rows was slow", async () => {
    const { comment, plant, thread, calls } = await setUp();
    plant(row({ name: "api" }));
    await comment.update((rows) => delay(300, [...rows, row()]), { confirm: false });
    expect([calls(), thread()]).toEqual([["GET", "GET", "PATCH"], [["api ready", "web ready"]]]);
  });

  test("says whether other jobs have rows in it", async () => {
    const { put, github } = await setUp();
    expect(await put(freshRow("web"), true)).toEqual({ isShared: false });
    expect(await writer(github.apiUrl, github.token).put(freshRow("api"))).toEqual({ isShared: true });
  });

  test("goes on after a fault in locating it", async () => {
    const { put, thread, onFirst } = await setUp();
    onFirst("GET", async () => ({ status: 403 }));
    await expect(put(row())).rejects.toMatchObject({ code: "PERMISSION_DENIED" });
    await put(row());
    expect(thread()).toEqual([["web ready"]]);
  });

  test("creates nothing for no rows", async () => {
    const { comment, calls } = await setUp();
    await comment.update(async () => [], { confirm: true });
    expect(calls()).toEqual(["GET"]);
  });

  test("takes updates in turn, and goes on after one that fails", async () => {
    const { github, comment, put, thread } = await setUp();
    const failing = comment.update(() => Promise.reject(new Error("no")), { confirm: false });
    await Promise.all([expect(failing).rejects.toThrow("no"), put(row({ name: "a" })), put(row({ name: "b" }))]);
    expect(thread()).toEqual([["a ready", "b ready"]]);
    expect(github.writes().map(({ method }) => method)).toEqual(["POST", "PATCH"]);
  });

  test("finds its comment past the first page, then goes straight to it", async () => {
    const { github, plant, put, thread, calls } = await setUp();
    for (let count = 0; count < 250; count++) github.addComment(1, "Looks good");
    plant(row({ name: "api" }));
    await put(row());
    expect(thread().slice(250)).toEqual([["api ready", "web ready"]]);
    expect(calls()).toEqual(["GET", "GET", "GET", "PATCH"]);
    await put(row({ state: "removed" }));
    expect(github.server.requests.filter(({ url }) => url.search)).toEqual([]);
  });

  test("leaves a copy by somebody else alone, even one that claims to be newer", async () => {
    const { github, put, thread } = await setUp();
    github.addComment(1, renderComment([row({ name: "copied" })]), "octocat");
    github.addComment(1, "<!-- branchline v9 -->", "other-app[bot]");
    await put(row());
    expect(thread()).toEqual([["copied ready"], "<!-- branchline v9 -->", ["web ready"]]);
  });

  test("knows a personal token's comment as its own", async () => {
    const { github, thread } = await setUp();
    github.tokens.set("personal", { login: "octocat" });
    await writer(github.apiUrl, "personal").put(row({ state: "deploying" }));
    await writer(github.apiUrl, "personal").put(row());
    expect(thread()).toEqual([["web ready"]]);
    expect(github.writes().map(({ method }) => method)).toEqual(["POST", "PATCH"]);
  });

  test("takes itself for the workflow when GitHub will not say who it is", async () => {
    const { github, plant, put, thread } = await setUp();
    github.addComment(1, "<!-- branchline v9 -->", "octocat");
    plant(row({ state: "deploying" }));
    github.server.intercept = async ({ url }, handle) => (url.pathname === "/graphql" ? { status: 403 } : handle());
    await put(row());
    expect(thread()).toEqual(["<!-- branchline v9 -->", ["web ready"]]);
    expect(github.writes().map(({ method }) => method)).toEqual(["PATCH"]);
  });

  test("leaves a newer format alone, with one warning", async () => {
    const { github, put, log } = await setUp();
    github.addComment(1, "<!-- branchline v2 x -->", WORKFLOW_LOGIN);
    await put(row({ state: "deploying" }));
    await put(row(), true);
    expect(github.writes()).toEqual([]);
    expect(log.warnings).toEqual([expect.stringContaining("newer Branchline")]);
  });

  test("takes a web edit's line ends for no change, and writes over a broken state", async () => {
    const { github, plant, put, thread } = await setUp();
    const planted = plant(row());
    planted.body = planted.body.replaceAll("\n", "\r\n");
    await put(row());
    expect(github.writes()).toEqual([]);
    planted.body = "<!-- branchline v1 oops";
    await put(row({ name: "api" }));
    expect(thread()).toEqual([["api ready", "web ready"]]);
  });

  test("makes a deleted comment again, with the rows it had", async () => {
    const { github, plant, put, thread } = await setUp();
    plant(row({ name: "api" }));
    await put(row({ state: "deploying" }));
    github.comments.length = 0;
    await put(row(), true);
    expect(thread()).toEqual([["api ready", "web ready"]]);
  });

  test("names the missing permission", async () => {
    const { github } = await setUp();
    await expect(writer(github.apiUrl, github.readOnlyToken).put(row())).rejects.toMatchObject({
      code: "PERMISSION_DENIED",
      details: { fix: expect.stringContaining("pull-requests: write") },
    });
  });

  test.each([
    ["took effect", true],
    ["did not", false],
  ])("looks before repeating a create that %s", async (_name, tookEffect) => {
    const { github, put, thread, onFirst } = await setUp();
    github.commentLagMs = 300;
    onFirst("POST", async (_request, handle) => {
      if (tookEffect) await handle();
      return "reset";
    });
    await put(row());
    expect(thread()).toEqual([["web ready"]]);
    expect(github.writes()).toHaveLength(tookEffect ? 1 : 2);
  });
});

describe("beside other runs", () => {
  test("folds extras into the oldest, though one has just been deleted", async () => {
    const { github, plant, put, thread, onFirst } = await setUp();
    const oldest = plant(row({ name: "api", state: "deploying" }));
    plant(row({ name: "api", updatedAt: "2025-12-18T15:00:00Z" }));
    plant(row({ name: "docs" }));
    onFirst("DELETE", (_request, handle) => handle().then(handle));
    await put(row());
    expect(thread()).toEqual([["api ready", "docs ready", "web ready"]]);
    expect(github.comments[0]?.id).toBe(oldest.id);
  });

  test("keeps searching while the list trails new comments", async () => {
    const { github, plant, put, thread } = await setUp();
    github.commentLagMs = 1000;
    plant(freshRow("api"));
    await put(freshRow("web", { state: "deploying" }));
    await put(freshRow("web"), true);
    expect(thread()).toEqual([["api ready", "web ready"]]);
  });

  test("moves on when the comment goes between its read and its write", async () => {
    const { github, plant, put, thread, onFirst } = await setUp();
    plant(row({ name: "api" }));
    onFirst("PATCH", (_request, handle) => {
      github.comments.length = 0;
      return handle();
    });
    await put(row());
    expect(thread()).toEqual([["api ready", "web ready"]]);
  });

  test.each(["its write failed", "its change was slow"])("reads again when %s", async (cause) => {
    const { comment, plant, thread, onFirst } = await setUp();
    const planted = plant(row({ name: "api", state: "deploying" }));
    const rivalWrites = () => Object.assign(planted, { body: renderComment([row({ name: "api" })]) });
    if (cause === "its write failed") onFirst("PATCH", async () => rivalWrites() && { status: 502 });
    const change = async (rows: readonly Row[]) => {
      if (cause === "its change was slow") await delay(150).then(rivalWrites);
      return [...rows.filter(({ name }) => name !== "web"), row()];
    };
    await comment.update(change, { confirm: false });
    expect(thread()).toEqual([["api ready", "web ready"]]);
  });

  test("puts back its own row and another's after a stale write", async () => {
    const { plant, put, thread, onFirst } = await setUp();
    const stale = freshRow("api", { state: "deploying" });
    const planted = plant(freshRow("api"), freshRow("admin"));
    onFirst("PATCH", async (_request, handle) => {
      const reply = await handle();
      planted.body = renderComment([stale, freshRow("docs")]);
      return reply;
    });
    await put(freshRow("web"), true);
    expect(thread()).toEqual([["admin ready", "api ready", "docs ready", "web ready"]]);
  });

  test("accepts a run that took over a row with a slower clock, and an old row's removal", async () => {
    const { plant, put, thread } = await setUp();
    const planted = plant(freshRow("api"), row({ name: "retired" }));
    await put(row({ state: "deploying" }));
    planted.body = renderComment([row({ name: "api", owner: "newer-run", state: "failed" })]);
    await put(row());
    expect(thread()).toEqual([["api failed", "web ready"]]);
  });

  test("reads back twice while another run is deploying", async () => {
    const { plant, put, calls } = await setUp();
    plant(row({ name: "api", owner: "other", state: "deploying" }));
    await put(freshRow("web"), true);
    expect(calls().slice(-3)).toEqual(["PATCH", "GET", "GET"]);
  });

  test("does not fight over a log that another run had to cut", async () => {
    const { github, plant, put, onFirst } = await setUp();
    const failed = (tail: string) => row({ state: "failed", error: failure(), log: { kind: "build", tail } });
    const planted = plant(row());
    onFirst("PATCH", async (_request, handle) => {
      const reply = await handle();
      planted.body = renderComment([failed("…")]);
      return reply;
    });
    await put(failed("the whole log"), true);
    expect(github.writes()).toHaveLength(1);
  });

  test("gives up on a comment that is deleted as often as it is made", async () => {
    const { github, put } = await setUp();
    github.server.intercept = (_request, handle) => handle().finally(() => github.comments.splice(0));
    await expect(put(row(), true)).rejects.toThrow("may be out of date");
  });
});
