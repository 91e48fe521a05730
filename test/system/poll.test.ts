import { setTimeout as delay } from "node:timers/promises";
import { expect, test } from "vitest";
import { BranchlineError } from "../../src/errors/error.js";
import { Writes } from "../../src/http/writes.js";
import { poll } from "../../src/system/deadline.js";

test.for([
  ["is asked for once more", { forMs: 20 }, 2],
  ["is the last under a time limit", { forMs: 20, isTimeLimit: true }, 1],
  ["is the last when there is no time to wait", { forMs: 0 }, 1],
] as const)("an answer that outlasts the wait %s", async ([_, wait, times]) => {
  let asked = 0;
  const ask = () => {
    asked++;
    return delay(60, undefined);
  };
  expect([await poll(ask, { firstMs: 5, mostMs: 5, ...wait }), asked]).toEqual([undefined, times]);
});

test("an unanswered write is not sent again on the word of one slow, stale look", async () => {
  let writes = 0;
  const write = async () => {
    writes++;
    throw new BranchlineError("TIMED_OUT", { summary: "No answer.", why: "It was lost.", fix: "Look.", unclear: true });
  };
  const looks = [undefined, "made"];
  const api = new Writes({ service: "The API", lostWriteMs: 20, readLag: () => ({ firstMs: 1, mostMs: 1, forMs: 0 }) });
  expect([await api.create({ write, find: () => delay(60, looks.shift()) }), writes]).toEqual(["made", 1]);
});
