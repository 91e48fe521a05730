import { setImmediate as endOfTurn } from "node:timers/promises";
import { isDeepStrictEqual } from "node:util";
import { z } from "zod";
import { BranchlineError } from "../../../errors/error.js";
import { isApiError } from "../../../http/api-error.js";
import type { Http, HttpReply } from "../../../http/client.js";
import { checkReply, parseJson } from "../../../http/replies.js";
import { isUnclear } from "../../../http/writes.js";
import { currentSignal, sleep } from "../../../system/deadline.js";
import { BACKOFF_MS, SLOW_FACTOR } from "../timings.js";
import { type Arguments, aliasOf, type Call, compose, type Operation, toApiError } from "./operation.js";
import type { Page } from "./schemas.js";

export const GRAPHQL_PATH = "/graphql/v2";
/** This many calls in one request are known to work on the live service. */
export const CALLS_PER_REQUEST = 15;
const ATTEMPTS = 3;

const Envelope = z.object({
  data: z.record(z.string(), z.unknown()).nullish(),
  errors: z
    .array(
      z.object({ message: z.string(), path: z.array(z.unknown()).nullish(), traceId: z.coerce.string().optional() }),
    )
    .nullish(),
});

interface Pending extends Call {
  resolve(data: unknown): void;
  reject(error: unknown): void;
}

interface Batch {
  signal: AbortSignal;
  kind: string;
  calls: Pending[];
}

/**
 * Railway's GraphQL API. Its free plan allows 100 requests an hour, so calls made in the same turn of the event loop
 * travel in one request: `Promise.all` is all that a caller needs in order to batch.
 */
export class RailwayApi {
  private readonly gathering = new Set<Batch>();

  constructor(
    readonly http: Http,
    readonly origin: string,
    readonly authorization: Record<string, string>,
  ) {}

  async call<P extends string, T>(operation: Operation<P, T>, args: Arguments<NoInfer<P>> = {}): Promise<T> {
    for (let attempt = 1; ; attempt++) {
      try {
        const data = await new Promise((resolve, reject) => this.gather({ operation, args, resolve, reject }));
        return checkReply("Railway", operation.result, data);
      } catch (error) {
        const mayPass = isApiError(error, "transient") || isUnclear(error);
        if (!mayPass || !operation.repeatable || attempt === ATTEMPTS) throw error;
        await sleep(BACKOFF_MS * attempt);
      }
    }
  }

  /** Returns the nodes of every page of a connection. */
  async list<P extends string, T>(
    operation: Operation<P | "after", Page<T>>,
    args: Arguments<NoInfer<P>>,
  ): Promise<T[]> {
    const nodes: T[] = [];
    for (let after: string | undefined; ; ) {
      const page: Page<T> = await this.call(operation, { ...args, after } as Arguments<P | "after">);
      nodes.push(...page.nodes);
      if (page.next === undefined) return nodes;
      after = page.next;
    }
  }

  private gather(call: Pending): void {
    // A request obeys one deadline, so only calls under the same one may share it.
    const [signal, kind] = [currentSignal(), call.operation.kind];
    const batches = [...this.gathering].filter((batch) => batch.signal === signal && batch.kind === kind);
    const twin = batches.flatMap(({ calls }) => calls).find((other) => isSameQuery(other, call));
    if (twin) return void shareAnswer(twin, call);
    const open = batches.find(({ calls }) => calls.length < CALLS_PER_REQUEST);
    if (open) return void open.calls.push(call);
    const batch = { signal, kind, calls: [call] };
    this.gathering.add(batch);
    void endOfTurn()
      .then(() => {
        this.gathering.delete(batch);
        return this.send(batch.calls);
      })
      .catch((error: unknown) => {
        for (const { reject } of batch.calls) reject(error);
      });
  }

  private async send(calls: readonly Pending[]): Promise<void> {
    const reply = await this.http.request({
      service: "Railway",
      isApi: true,
      method: "POST",
      url: this.origin + GRAPHQL_PATH,
      headers: { ...this.authorization, "content-type": "application/json" },
      body: JSON.stringify(compose(calls)),
      repeatable: calls.every(({ operation }) => operation.repeatable),
      timeoutMs: this.http.timeoutMs * (calls.some(({ operation }) => operation.slow) ? SLOW_FACTOR : 1),
    });
    const { data, errors } = readEnvelope(reply);
    const aliases = calls.map((_, index) => aliasOf(index));
    const general = errors?.find((error) => !aliases.includes(String(error.path?.[0])));
    calls.forEach((call, index) => {
      const error = errors?.find(({ path }) => path?.[0] === aliasOf(index)) ?? general;
      if (error) call.reject(toApiError(call.operation, error.message, error.traceId));
      else if (data || !errors?.length) call.resolve(data?.[aliasOf(index)]);
      // One failed field blanks the whole answer, though the others may have run.
      else if (call.operation.repeatable) this.gather(call);
      else call.reject(unanswered(call.operation));
    });
  }
}

function isSameQuery(one: Call, other: Call): boolean {
  return one.operation.kind === "query" && one.operation === other.operation && isDeepStrictEqual(one.args, other.args);
}

function shareAnswer(sent: Pending, twin: Pending): void {
  const { resolve, reject } = sent;
  sent.resolve = (data) => {
    resolve(data);
    twin.resolve(data);
  };
  sent.reject = (error) => {
    reject(error);
    twin.reject(error);
  };
}

function readEnvelope(reply: HttpReply): z.infer<typeof Envelope> {
  const body = parseJson(reply.text);
  if (reply.status === 200) return checkReply("Railway", Envelope, body);
  const errors = Envelope.safeParse(body).data?.errors;
  if (errors?.length) return { errors };
  if (reply.status === 401) return { errors: [{ message: "Not Authorized" }] };
  throw new BranchlineError("PLATFORM_UNAVAILABLE", {
    summary: "Railway's API did not answer.",
    why: `Something at its address answered HTTP ${reply.status}.`,
    fix: "Run it again. If it lasts, check `api-url` and any proxy or firewall in between.",
    meta: { status: reply.status },
  });
}

function unanswered(operation: Operation): BranchlineError {
  return new BranchlineError("PLATFORM_UNAVAILABLE", {
    summary: `Railway did not say whether it could ${operation.action}.`,
    why: "Another part of the same request failed.",
    fix: "Run it again.",
    unclear: true,
  });
}
