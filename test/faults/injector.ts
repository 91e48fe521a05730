// Strikes chosen requests of one run.
import type { FakeRequest, FakeServer } from "../fakes/server.js";
import { type Fault, SERVER_ERROR } from "./faults.js";
import type { RequestNamer } from "./requests.js";

export interface Injection {
  fault: Fault;
  requests: readonly string[];
  kill(): Promise<unknown>;
}

/** Returns the way to end the injection, which gives the names of the requests that were struck. */
export function inject(server: FakeServer, namer: RequestNamer, injection?: Injection): () => string[] {
  const { intercept } = server;
  const struck: string[] = [];
  const awaitingRetry: FakeRequest[] = [];
  let isDown = false;
  const goDown = () => {
    isDown = true;
  };

  server.intercept = async (request, handle) => {
    if (isDown) return SERVER_ERROR;
    // A retry is no new occurrence, so later requests keep the names that they have in a run without faults.
    const retried = awaitingRetry.findIndex((earlier) => isSame(earlier, request));
    if (retried >= 0) {
      awaitingRetry.splice(retried, 1);
      return handle();
    }
    const name = namer.name(request)?.name;
    if (!name || !injection?.requests.includes(name)) return handle();
    struck.push(name);
    awaitingRetry.push(request);
    return injection.fault.strike({ handle, kill: injection.kill, goDown });
  };

  return () => {
    server.intercept = intercept;
    return struck;
  };
}

function isSame(one: FakeRequest, other: FakeRequest): boolean {
  return one.method === other.method && one.url.href === other.url.href && one.body.equals(other.body);
}
