// Checks every operation that Branchline sends, and the fake's small schema, against Railway's full schema.
//
//   tsx scripts/check-railway-schema.ts <schema.graphql | introspection.json>
//   RAILWAY_API_TOKEN=… tsx scripts/check-railway-schema.ts --live [--api-url <origin>]

import { readFileSync } from "node:fs";
import { parseArgs } from "node:util";
import {
  buildClientSchema,
  buildSchema,
  findBreakingChanges,
  type GraphQLSchema,
  getIntrospectionQuery,
  parse,
  validate,
} from "graphql";
import { isPrivateChannel } from "../src/http/address.js";
import { dispatch } from "../src/http/dispatch.js";
import { createRoute } from "../src/http/proxy.js";
import { GRAPHQL_PATH } from "../src/platforms/railway/api/client.js";
import * as mutations from "../src/platforms/railway/api/mutations.js";
import { compose, type Operation } from "../src/platforms/railway/api/operation.js";
import * as queries from "../src/platforms/railway/api/queries.js";
import { ORIGIN } from "../src/platforms/railway/api/session.js";
import * as telemetry from "../src/platforms/railway/api/telemetry.js";
import type { Environment } from "../src/system/shell.js";

const USAGE = "Usage: check-railway-schema.ts <schema.graphql | introspection.json> | --live [--api-url <origin>]";
const SMALL_SCHEMA = new URL("../test/fakes/railway/schema.graphql", import.meta.url);

function readSchema(text: string): GraphQLSchema {
  if (!text.trimStart().startsWith("{")) return buildSchema(text, { assumeValid: true });
  const json = JSON.parse(text.trimStart());
  return buildClientSchema(json.data ?? json, { assumeValid: true });
}

async function introspect(origin: string): Promise<string> {
  const token = process.env.RAILWAY_API_TOKEN?.trim();
  const url = new URL(GRAPHQL_PATH, origin);
  if (!token) throw new Error("--live needs RAILWAY_API_TOKEN.");
  if (!isPrivateChannel(url)) throw new Error("--api-url must be HTTPS, or HTTP on loopback.");
  const reply = await dispatch(createRoute(process.env as Environment)(url), url, {
    method: "POST",
    headers: { authorization: `Bearer ${token}`, "content-type": "application/json", "user-agent": "branchline" },
    body: JSON.stringify({ query: getIntrospectionQuery({ descriptions: false, inputValueDeprecation: true }) }),
    signal: AbortSignal.timeout(60_000),
    timeoutMs: 60_000,
  });
  const text = await reply.body.text();
  if (reply.statusCode === 200 && text.includes('"__schema"')) return text;
  throw new Error(`Railway answered HTTP ${reply.statusCode}, without its schema.`);
}

function findProblems(full: GraphQLSchema, operations: [string, Operation][]): string[] {
  const invalid = operations.flatMap(([name, operation]) =>
    validate(full, parse(compose([{ operation, args: {} }]).query)).map(({ message }) => `${name}: ${message}`),
  );
  // The small schema is true to the full one if a client of the first would not break on the second.
  const drift = findBreakingChanges(readSchema(readFileSync(SMALL_SCHEMA, "utf8")), full)
    .filter(({ type }) => !type.startsWith("DIRECTIVE"))
    .map(({ description }) => `The fake's schema: ${description}`);
  return [...invalid, ...drift];
}

async function main(): Promise<void> {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: { live: { type: "boolean" }, "api-url": { type: "string", default: ORIGIN } },
  });
  const [path] = positionals;
  if (Boolean(values.live) === Boolean(path)) throw new Error(USAGE);
  const full = readSchema(path ? readFileSync(path, "utf8") : await introspect(values["api-url"]));
  const operations = [queries, telemetry, mutations].flatMap((module) => Object.entries<Operation>(module));
  const problems = findProblems(full, operations);
  if (problems.length > 0) throw new Error(problems.join("\n"));
  console.log(`${operations.length} operations and the fake's schema agree with Railway's.`);
}

await main().catch((error: Error) => {
  console.error(error.message);
  process.exitCode = 1;
});
