import { describe, expect, test } from "vitest";
import { BranchlineError } from "../../src/errors/error.js";
import { ApiError, isApiError } from "../../src/http/api-error.js";
import { Writes } from "../../src/http/writes.js";

const TEXTS = { summary: "It failed.", why: "It is a test.", fix: "None." };
const LAG = { firstMs: 100, mostMs: 100, forMs: 300 };
const lost = new BranchlineError("PLATFORM_UNAVAILABLE", { ...TEXTS, unclear: true });
const apiError = (reply) => new ApiError("DEPLOY_FAILED", TEXTS, reply);
const [conflict, denied, throttled] = [{ status: 409 }, { status: 403 }, { kind: "throttled" }].map(apiError);

const policy = {
  service: "The API",
  lostWriteMs: 300,
  rivalLag: ({ kind }) => (kind === "conflict" ? LAG : undefined),
  retryForMs: () => ({ throttled: 5000 }),
  readLag: () => LAG,
};

describe("create", () => {
  test.for([
    ["takes a lost write that shows late", false, [lost], [undefined, "found"], "found", 1],
    ["sends a lost write again if it never shows", false, [lost], [], "made", 2],
    ["gives up after three lost writes", false, [lost, lost, lost], [], lost, 3],
    ["takes a lost write that refuses the next", false, [lost, denied], [undefined, undefined, "found"], "found", 2],
    ["takes a rival's, if there can be only one", true, [conflict], [undefined, "found"], "found", 1],
    ["does not take a rival's, if there can be several", false, [conflict], ["found"], conflict, 1],
    ["does not repeat a conflict that no rival explains", true, [conflict], [], conflict, 1],
    ["does not look after an error that no rival causes", true, [denied], ["found"], denied, 1],
    ["tries again after an error that passes", true, [throttled], [], "made", 2],
    ["takes a rival's while it waits for its turn", true, [throttled], [undefined, "found"], "found", 1],
    ["stops trying when that error lasts", true, Array(9).fill(throttled), [], throttled, 3],
  ] as const)("%s", async ([, isUnique, failures, looks, expected, sends]) => {
    let [sent, looked] = [0, 0];
    const write = async () => (failures[sent++] ? Promise.reject(failures[sent - 1]) : "made");
    const creation = new Writes(policy).create({ write, find: async () => looks[looked++], isUnique });
    expect(await creation.catch((error) => error)).toBe(expected);
    expect(sent).toBe(sends);
  });

  test("stays unclear, and sends nothing more, if it cannot look for a lost write", async () => {
    let sent = 0;
    const write = () => Promise.reject(sent++ === 0 ? lost : denied);
    const creation = new Writes(policy).create({ write, find: () => Promise.reject(denied) });
    await expect(creation).rejects.toMatchObject({ code: "DEPLOY_FAILED", details: { unclear: true } });
    expect(sent).toBe(1);
  });
});

describe("ensure", () => {
  test.for([
    ["sends a write once if it shows", true, 1, undefined, 1],
    ["sends a dropped write again", true, 2, undefined, 2],
    ["fails if both sends are dropped", true, 3, "ENV_SYNC_FAILED", 2],
    ["sends no second write to an API that drops none", false, 2, "ENV_SYNC_FAILED", 1],
  ] as const)("%s", async ([, dropsWrites, sendsNeeded, code, sends]) => {
    let sent = 0;
    const change = { write: async () => sent++, isApplied: async () => sent >= sendsNeeded };
    const writes = new Writes({ ...policy, dropsWrites });
    const ended = writes.ensure({ action: "set it", failsAs: "ENV_SYNC_FAILED", ...change });
    expect([await ended.catch((error) => error.code), sent]).toEqual([code, sends]);
  });
});

test.for([
  ["a status gives the kind", apiError({ status: 404 }), "absent", true],
  ["another kind does not match", apiError({ status: 404 }), "denied", false],
  ["a status matches by itself", apiError({ status: 413 }), 413, true],
  ["a full quota does not match its status", apiError({ kind: "quota", status: 409 }), 409, false],
  ["our own error is no API's", new BranchlineError("RATE_LIMITED", { ...TEXTS, meta: { status: 403 } }), 403, false],
] as const)("in an API error, %s", ([, error, match, expected]) => {
  expect(isApiError(error, match)).toBe(expected);
});
