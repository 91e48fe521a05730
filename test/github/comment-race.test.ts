import { setTimeout as delay } from "node:timers/promises";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { withDeadline } from "../../src/system/deadline.js";
import type { FakeGitHub } from "../fakes/github/index.js";
import { row } from "../report/samples.js";
import { freshRow, setUp, writer } from "./comment-writer.js";

/** Holds the first `count` requests of that method until all have come, so that each follows a stale read. */
function collide(github: FakeGitHub, method: string, count: number) {
  const held: (() => void)[] = [];
  github.server.intercept = async (request, handle) => {
    if (request.method !== method || request.url.pathname === "/graphql" || held.length === count) return handle();
    await new Promise<void>((release) => {
      if (held.push(release) === count) for (const each of held) each();
    });
    return handle();
  };
}

/** The legs of a matrix. They share nothing but GitHub. */
function race(github: FakeGitHub, names: string[], states: ("deploying" | "ready")[]) {
  const leg = async (name: string) => {
    const { put } = writer(github.apiUrl, github.token);
    for (const state of states) await put(freshRow(name, { state }), state === "ready");
  };
  return withDeadline(100_000, new AbortController().signal, () => Promise.all(names.map(leg)));
}

describe("racing runs", () => {
  test("two that both create keep the older comment, with both rows", async () => {
    const { github, thread } = await setUp();
    collide(github, "POST", 2);
    await race(github, ["api", "web"], ["ready"]);
    expect(thread()).toEqual([["api ready", "web ready"]]);
    expect(github.writes().filter(({ method }) => method === "POST")).toHaveLength(2);
    const deleted = github.writes().find(({ method }) => method === "DELETE");
    expect(Number(deleted?.url.pathname.split("/").at(-1))).toBeGreaterThan(Number(github.comments[0]?.id));
  });

  test("two that edit at once erase neither row", async () => {
    const { github, plant, thread } = await setUp();
    plant(row({ name: "docs" }));
    collide(github, "PATCH", 2);
    await race(github, ["api", "web"], ["ready"]);
    expect(thread()).toEqual([["api ready", "docs ready", "web ready"]]);
  });

  test.for([0, 2000])("eight end with one comment and eight right rows when the list is %i ms late", async (lag) => {
    const { github, thread } = await setUp();
    github.commentLagMs = lag;
    const pauses = fc.sample(fc.noBias(fc.nat(100)), { seed: 11, numRuns: 2000 });
    github.server.intercept = async (_request, handle) => {
      await delay(pauses.pop());
      return handle().finally(() => delay(pauses.pop()));
    };
    const names = Array.from({ length: 8 }, (_, index) => `app-${index}`);
    await race(github, names, ["deploying", "ready"]);
    expect(thread()).toEqual([names.map((name) => `${name} ready`)]);
  });
});
