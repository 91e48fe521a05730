// Names a run's requests by route and occurrence, since their order changes when they overlap.
import { fieldsOf } from "../fakes/railway/api.js";
import type { FakeRequest } from "../fakes/server.js";

export interface SeenRequest {
  /** Such as `POST /v1/services/:id/promote #1`. */
  name: string;
  isWrite: boolean;
  isPoll: boolean;
}

export interface Polling {
  /** The route that tells how a deployment is getting on. */
  pollRoute: string;
  isBusy(): boolean;
}

const ID = /(?<=\/)(\d+|[a-z]+_[0-9a-z]{6}|[0-9a-f.-]{36,})(?=\/|$)/g;

export class RequestNamer {
  readonly seen: SeenRequest[] = [];
  private readonly counts = new Map<string, number>();

  constructor(private readonly polling?: Polling) {}

  /** The polls of a deployment that is under way count as one, so the later ones get no name. */
  name(request: FakeRequest): SeenRequest | undefined {
    const route = routeOf(request);
    const isPoll = route === this.polling?.pollRoute;
    const isWaiting = isPoll && this.polling?.isBusy();
    const kind = isWaiting ? `${route} while busy` : route;
    const occurrence = (this.counts.get(kind) ?? 0) + 1;
    this.counts.set(kind, occurrence);
    if (isWaiting && occurrence > 1) return undefined;
    const isWrite = request.method !== "GET" && !request.json?.query?.startsWith("query");
    const seen = { name: `${kind} #${occurrence}`, isWrite, isPoll };
    this.seen.push(seen);
    return seen;
  }
}

function routeOf(request: FakeRequest): string {
  if (request.json?.query) return [...new Set(fieldsOf(request))].join("+");
  const path = request.url.pathname.replace(/^\/repos\/[^/]+\/[^/]+/, "").replace(ID, ":id");
  // A slow run sends GitHub more `in_progress` statuses, which must not renumber the others.
  return [request.method, path, request.json?.state].filter(Boolean).join(" ");
}
