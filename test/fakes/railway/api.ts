// The fake Railway's doors: GraphQL over HTTP and WebSocket, and the upload.

import { AsyncResource } from "node:async_hooks";
import { randomInt } from "node:crypto";
import { readFileSync } from "node:fs";
import type { Duplex } from "node:stream";
import {
  buildSchema,
  type DocumentNode,
  execute,
  type GraphQLError,
  getOperationAST,
  Kind,
  parse,
  subscribe,
  validate,
} from "graphql";
import { useServer } from "graphql-ws/use/ws";
import { type WebSocket, WebSocketServer } from "ws";
import { type FakeReply, type FakeRequest, FakeServer, routes } from "../server.js";
import { Access } from "./access.js";
import { Deployment } from "./deployment.js";
import type { FakeRailway } from "./fake.js";
import { memberResolvers } from "./members.js";
import type { Environment } from "./model.js";
import { mutations } from "./mutations.js";
import { queries, subscriptions } from "./queries.js";
import { logSubscriptions, telemetry } from "./telemetry.js";
import { volumeMutations } from "./volume-mutations.js";

const schema = buildSchema(readFileSync(new URL("schema.graphql", import.meta.url), "utf8"));

/** More calls in one request are not known to work. */
const MOST_CALLS = 15;
/** The answer of a mutation that has not taken effect, where `true` will not do. */
const EMPTY_PROMISES = {
  environmentStageChanges: { id: "patch" },
  environmentPatchCommit: "commit",
  environmentPatchCommitStaged: "commit",
  serviceCreate: { id: "service", name: "service", createdAt: new Date(0).toISOString() },
  serviceDomainCreate: { id: "domain", domain: "127.0.0.1:1" },
  serviceInstanceAutoDeployUpdate: { enabled: false },
  customDomainCreate: { id: "domain", domain: "shop.example.com" },
  volumeCreate: { id: "volume" },
  volumeInstanceBackupCreate: {},
  volumeInstanceBackupDelete: {},
  volumeInstanceBackupRestore: {},
};

/** What a request asks for: its root fields, or `up` for an upload. */
export function fieldsOf(request: FakeRequest): string[] {
  if (!request.json?.query) return request.url.pathname.endsWith("/up") ? ["up"] : [];
  const selections = getOperationAST(check(request.json.query).document)?.selectionSet.selections ?? [];
  return selections.flatMap((selection) => (selection.kind === Kind.FIELD ? [selection.name.value] : []));
}

/** A message to a client that has just gone is lost. graphql-ws would print that as an internal error. */
function forgiving(socket: WebSocket): WebSocket {
  const send = socket.send.bind(socket);
  return Object.assign(socket, { send: (data: string, done: () => void) => send(data, () => done()) });
}

const checked = new Map<string, { document: DocumentNode; invalid: readonly GraphQLError[] }>();

/** Once for each text, since validating takes longer than answering. */
function check(query: string) {
  const document = checked.get(query)?.document ?? parse(query);
  const result = checked.get(query) ?? { document, invalid: validate(schema, document) };
  checked.set(query, result);
  return result;
}

export class Api {
  readonly server = new FakeServer(
    routes(
      {
        "POST /graphql/v2": (request) => this.graphql(request),
        "POST /project/:project/environment/:environment/up": (request, params) => this.upload(request, params),
      },
      { status: 404, json: { message: "Not Found", requestId: "0" } },
    ),
  );
  /** The environments that each request changed or tried to. */
  readonly changes = new WeakMap<FakeRequest, Set<Environment>>();
  /** Every WebSocket handshake so far. */
  readonly sockets: Duplex[] = [];
  private readonly root;

  constructor(private readonly fake: FakeRailway) {
    this.root = {
      ...queries(fake),
      ...mutations(fake),
      ...volumeMutations(fake),
      ...telemetry(fake),
      ...memberResolvers(fake),
    };
    const sockets = new WebSocketServer({ noServer: true });
    const roots = { subscription: { ...subscriptions(fake), ...logSubscriptions(fake) } };
    // Vitest and Node load different builds of graphql, and a schema works only with the one that made it.
    useServer(
      {
        schema,
        roots,
        parse,
        validate,
        execute,
        subscribe,
        context: ({ extra }) => new Access(fake, extra.request.headers),
      },
      sockets,
    );
    this.server.http.on("upgrade", (request, socket, head) => {
      // On Node 20, an accepted socket's events would lose the test's context, and its clock with it.
      socket.emit = AsyncResource.bind(socket.emit, "upgraded", socket);
      this.sockets.push(socket.on("error", () => {}));
      if (fake.webSockets === "hang") return;
      if (fake.webSockets === "blocked") return void socket.end("HTTP/1.1 403 Forbidden\r\ncontent-length: 0\r\n\r\n");
      const accept = () =>
        sockets.handleUpgrade(request, socket, head, (ws) => sockets.emit("connection", forgiving(ws), request));
      setTimeout(accept, this.server.latencyMs);
    });
  }

  dropSockets(): void {
    for (const socket of this.sockets) socket.destroy();
  }

  private access(request: FakeRequest): Access {
    const access = new Access(this.fake, request.headers);
    this.changes.set(request, access.changed);
    return access;
  }

  private async graphql(request: FakeRequest): Promise<FakeReply> {
    const { document, invalid } = check(request.json.query);
    if (invalid.length > 0) {
      const errors = invalid.map(({ message }) => ({ message, extensions: { code: "GRAPHQL_VALIDATION_FAILED" } }));
      return { status: 400, json: { errors } };
    }
    if (fieldsOf(request).length > MOST_CALLS)
      return { status: 400, json: { errors: [{ message: "Too many aliases" }] } };
    const rootValue = { ...this.root };
    const { ignored, late } = this.fake;
    for (const field of [...ignored.keys(), ...late.keys()]) {
      rootValue[field] = (...args) => {
        const times = ignored.get(field);
        if (times === 0) return this.root[field](...args);
        if (times) ignored.set(field, times - 1);
        else setTimeout(() => this.root[field](...args), late.get(field)).unref();
        return EMPTY_PROMISES[field] ?? true;
      };
    }
    for (const [field, message] of this.fake.refusals) {
      rootValue[field] = () => {
        throw new Error(message);
      };
    }
    const contextValue = this.access(request);
    const variableValues = request.json.variables;
    const { data, errors } = await execute({ schema, document, rootValue, contextValue, variableValues });
    // Every failure is HTTP 200 with the same code.
    const extensions = { code: "INTERNAL_SERVER_ERROR" };
    const traceId = String(randomInt(2 ** 47));
    return { json: { data, errors: errors?.map(({ message, path }) => ({ message, path, extensions, traceId })) } };
  }

  private upload(request: FakeRequest, params: Record<string, string>): FakeReply {
    const { searchParams } = request.url;
    if (request.body.length > this.fake.largestUpload) return { status: 413, text: "Payload Too Large" };
    try {
      const refusal = this.fake.refusals.get("up");
      if (refusal) throw new Error(refusal);
      const instance = this.access(request)
        .change(params.environment)
        .instance(searchParams.get("serviceId") ?? "");
      const meta = { reason: "deploy", cliMessage: searchParams.get("message") ?? undefined };
      const { id } = new Deployment(this.fake, instance, { meta, content: request.body });
      const url = `https://railway.com/project/${params.project}/service/${instance.service.id}`;
      const deploymentDomain = instance.domain?.domain ?? "";
      return { json: { deploymentId: id, url, logsUrl: `${url}?id=${id}`, deploymentDomain } };
    } catch (error) {
      return { status: 400, json: { message: (error as Error).message } };
    }
  }
}
