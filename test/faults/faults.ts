// The ways in which a request can fail.
import type { FakeReply } from "../fakes/server.js";
import { isWrite, type SeenRequest } from "./requests.js";

interface Moment {
  /** Lets the request take effect. */
  handle(): Promise<FakeReply>;
  /** Resolves once the process is dead. */
  kill(): Promise<unknown>;
  /** Fails every later request of this run to the same service. */
  goDown(): void;
}

export interface Fault {
  strike(moment: Moment): Promise<FakeReply | "reset">;
  /** By default it fits every request. */
  fits?(request: SeenRequest, position: number): boolean;
  /** How many requests of one run it may strike when cases share a run. */
  mostInOneRun: number;
  /** The run's `timeout`, an eighth of which is how long a request may stay silent. */
  timeout?: string;
}

export const SERVER_ERROR: FakeReply = { status: 500, json: { message: "Internal Server Error" } };

const FAULT_TABLE = {
  "500": { strike: async () => SERVER_ERROR, mostInOneRun: 40 },
  "429": {
    strike: async () => ({ status: 429, headers: { "retry-after": "1" }, json: { message: "Too Many Requests" } }),
    mostInOneRun: 40,
  },
  // With a 5xx status a page is one more 500. With 200, as some proxies send it, it can pass for success.
  html: {
    strike: async () => ({
      headers: { "content-type": "text/html; charset=utf-8" },
      text: "<!DOCTYPE html><title>Error</title><h1>The requested URL could not be retrieved</h1>",
    }),
    mostInOneRun: 40,
  },
  "reset-before": { strike: async () => "reset", mostInOneRun: 40 },
  "reset-after": {
    strike: ({ handle }) => handle().then(() => "reset"),
    fits: ({ name }) => isWrite(name),
    mostInOneRun: 40,
  },
  hang: { strike: ({ handle }) => handle().then(() => new Promise(() => {})), mostInOneRun: 4, timeout: "96s" },
  kill: {
    async strike({ handle, kill }) {
      await handle();
      await kill();
      return "reset";
    },
    mostInOneRun: 1,
  },
  // A retry hides any single fault. This one leaves the run unable to find out what it has done.
  outage: {
    async strike({ handle, goDown }) {
      goDown();
      await handle();
      return SERVER_ERROR;
    },
    fits: ({ name, isPoll }, position) => isWrite(name) || isPoll || position === 0,
    mostInOneRun: 1,
  },
} satisfies Record<string, Fault>;

export type FaultName = keyof typeof FAULT_TABLE;
export const FAULTS: Record<FaultName, Fault> = FAULT_TABLE;
export const FAULT_NAMES = Object.keys(FAULTS) as FaultName[];
