// What a rehearsal of examples/app costs, beside a build on Railway and alone, and how it copes with a large schema.
import assert from "node:assert/strict";
import { withScratchDatabase } from "../../src/rehearsal/scratch-database.js";
import { compareWith, takeSnapshot } from "../../src/rehearsal/snapshot.js";
import { withScratchFolder } from "../../src/system/scratch-folder.js";
import { EXAMPLE_DATA_INPUTS, EXAMPLE_INPUTS, exampleApp, renameItem } from "../support/example-app.js";
import { NEW_TABLE, PEOPLE, PEOPLE_INPUTS, peopleApp } from "../support/people-app.js";
import { scratchContext, WITH_POSTGRES } from "../support/postgres.js";
import { createWorld } from "../support/world.js";
import { ROUND_TRIP_MS } from "./distance.js";
import type { Figure } from "./figure.js";
import { atMost, median, repeat } from "./jobs.js";

const BUILD_MS = 60_000;
const TABLES = 2000;
const ADDITION = { "migrations/002-notes.sql": "CREATE TABLE notes (id serial PRIMARY KEY, body text);" };
const WITHOUT = { migrations: undefined };

const forEachTable = (statement: (table: string) => string) =>
  Array.from({ length: TABLES }, (_, index) => statement(`table_${index}`)).join("\n");
const LARGE_SCHEMA = forEachTable(
  (
    table,
  ) => `CREATE TABLE ${table} (id serial PRIMARY KEY, name text NOT NULL, a int, b int CHECK (b > 0), at timestamptz DEFAULT now());
CREATE INDEX ON ${table} (a); INSERT INTO ${table} (name) VALUES ('one'), ('two');`,
);
const LARGE_CHANGE = forEachTable((table) => `ALTER TABLE ${table} RENAME a TO c;`);

/** Times a push to a pull request. Its preview is seeded beforehand, which on Railway takes a second build. */
async function timeJob(change, inputs, { buildMs = 0, files = exampleApp(), verdict = undefined } = {}) {
  const shared = { ...EXAMPLE_INPUTS, ...EXAMPLE_DATA_INPUTS, env: "DATABASE_URL={{Postgres.DATABASE_URL}}" };
  const world = await createWorld({ platform: "railway", files, inputs: shared, bundle: true });
  Object.assign(world.fixture.fake, { runsNothing: true }).addDatabase();
  const opened = world.openPr();
  await world.run(opened, { ...inputs, ...WITHOUT, command: "deploy" });
  world.fixture.fake.buildMs = buildMs;
  Object.assign(world.github.server, { latencyMs: ROUND_TRIP_MS }).requests.length = 0;
  const pushed = world.push(opened.pr, change);
  let startedAt = 0;
  const run = await world.run(pushed, inputs, {
    env: WITH_POSTGRES,
    post: true,
    prepare: () => (startedAt = Date.now()),
  });
  const seconds = (Date.now() - startedAt) / 1000;
  assert.deepEqual([run.exitCode, run.envelope.result.rehearsal?.rollback], [0, verdict], run.log);
  const commentBytes = Buffer.byteLength(world.github.comments[0]?.body ?? "");
  await world.dispose();
  return { seconds, commentBytes, requests: world.github.server.requests.length };
}

async function medianSeconds(...job: Parameters<typeof timeJob>): Promise<number> {
  return median(await repeat(() => timeJob(...job)), ({ seconds }) => seconds);
}

/** Reads the catalog and the rows before and after, and compares them. */
function timeComparison(): Promise<number> {
  const compare = async (client) => {
    await client.query(LARGE_SCHEMA);
    const startedAt = Date.now();
    const before = await takeSnapshot(client);
    const firstMs = Date.now() - startedAt;
    await client.query(LARGE_CHANGE);
    const migratedAt = Date.now();
    assert.equal((await compareWith(client, before)).schema.length, TABLES);
    return (firstMs + Date.now() - migratedAt) / 1000;
  };
  return withScratchFolder((folder) =>
    withScratchDatabase(scratchContext(), folder, (database) => database.use(compare)),
  );
}

export async function measure(): Promise<Figure[]> {
  const plain = await medianSeconds(renameItem(), WITHOUT, { buildMs: BUILD_MS });
  const rehearsed = await medianSeconds(renameItem(), {}, { buildMs: BUILD_MS, verdict: "unsafe" });
  const alone = [
    await medianSeconds(ADDITION, { command: "rehearse" }, { verdict: "safe" }),
    await medianSeconds(renameItem(), { command: "rehearse" }, { verdict: "unsafe" }),
  ];
  const [unlisted, listed] = [await timeJob({ "a.txt": "" }, WITHOUT), await timeJob({ "a.txt": "" }, {})];
  const large = await timeJob(
    { "migrations/002.sql": LARGE_CHANGE + NEW_TABLE },
    { ...PEOPLE_INPUTS, "build-command": undefined, "smoke-command": undefined },
    { files: peopleApp(PEOPLE + LARGE_SCHEMA), verdict: "unknown" },
  );
  return [
    atMost("Time that a rehearsal adds to a job with a 60 s build", [2], [rehearsed - plain], " s"),
    atMost("`rehearse` alone: a safe migration, an unsafe one", [15], alone, " s"),
    atMost("More requests for a pull request with no migration", [1], [listed.requests - unlisted.requests]),
    atMost(
      "Comparing 2,000 tables that have all changed",
      [5],
      [median(await repeat(timeComparison), (seconds) => seconds)],
      " s",
    ),
    atMost("The comment for that change", [65_536], [large.commentBytes], " bytes"),
  ];
}
