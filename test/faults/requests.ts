// Names a run's requests by route and occurrence, since their order changes when they overlap.
import { fieldsOf } from "../fakes/railway/api.js";
import type { FakeRequest } from "../fakes/server.js";

export interface SeenRequest {
  /** Such as `POST /v1/services/:id/promote #1`. */
  name: string;
  isPoll: boolean;
}

export interface Polling {
  /** The route that tells how a deployment is getting on. */
  pollRoute: string;
  isBusy(): boolean;
}

const ID = /(?<=\/)(\d+|[a-z]+_[0-9a-z]{6}|[0-9a-f.-]{36,})(?=\/|$)/g;
const HEARTBEAT = "POST /deployments/:id/statuses in_progress";

export function isWrite(name: string): boolean {
  return !/^(GET|query) /.test(name);
}

export class RequestNamer {
  readonly seen: SeenRequest[] = [];
  private readonly counts = new Map<string, number>();

  constructor(private readonly polling?: Polling) {}

  /** What is repeated for as long as a deployment takes has a name only the first time. */
  name(request: FakeRequest): SeenRequest | undefined {
    const route = routeOf(request);
    const isPoll = route === this.polling?.pollRoute;
    const isWaiting = isPoll && this.polling?.isBusy();
    const kind = isWaiting ? `${route} while busy` : route;
    const occurrence = (this.counts.get(kind) ?? 0) + 1;
    this.counts.set(kind, occurrence);
    if ((isWaiting || route === HEARTBEAT) && occurrence > 1) return undefined;
    const seen = { name: `${kind} #${occurrence}`, isPoll };
    this.seen.push(seen);
    return seen;
  }
}

function routeOf(request: FakeRequest): string {
  if (request.json?.query) return `${request.json.query.split(" ")[0]} ${[...new Set(fieldsOf(request))].join("+")}`;
  const path = request.url.pathname
    .replace(/^\/repos\/[^/]+\/[^/]+/, "")
    .replace(/(?<=^\/branches\/).+/, ":branch")
    .replace(ID, ":id");
  return [request.method, path, request.json?.state].filter(Boolean).join(" ");
}
