// Every migration runs on one real PostgreSQL, in a transaction that is then rolled back.
import { expect, test } from "vitest";
import { withScratchDatabase } from "../../src/rehearsal/scratch-database.js";
import { compareWith, countRows, takeSnapshot } from "../../src/rehearsal/snapshot.js";
import { judge } from "../../src/rehearsal/verdict.js";
import { withScratchFolder } from "../../src/system/scratch-folder.js";
import { stopSkipping } from "../support/clock.js";
import { CAN_RUN_POSTGRES, scratchContext } from "../support/postgres.js";
import { COMMON_CHANGES, RARE_CHANGES, SCHEMA, SEED } from "./schema-changes.js";

test.skipIf(!CAN_RUN_POSTGRES)("each migration gives its lines, and is safe only if it just adds", async () => {
  stopSkipping();
  const check = async (client) => {
    await client.query(`${SCHEMA} ${SEED} CREATE TABLE knex_migrations AS SELECT 1 AS batch`);
    const before = await takeSnapshot(client);
    expect(countRows(before)).toBe(3);
    const rehearse = async (sql: string) => {
      await client.query(`BEGIN; ${sql}`);
      const verdict = judge({ comparison: await compareWith(client, before), doubts: [], breakage: undefined });
      await client.query("ROLLBACK");
      return verdict;
    };

    for (const [sql, verdict, ...lines] of [...COMMON_CHANGES, ...RARE_CHANGES]) {
      // Only the base's own code can show that a change is unsafe.
      const rollback = verdict === "safe" ? "safe" : "unknown";
      expect.soft(await rehearse(sql), sql).toMatchObject({ rollback, changes: lines });
    }
    expect(await rehearse("UPDATE teams SET title = 'x'; DELETE FROM people; DROP INDEX by_nickname")).toMatchObject({
      risks: ["Deleted 2 rows of `people`.", "Dropped index `by_nickname` on `people`.", "Rewrote 1 row of `teams`."],
    });
    expect(await rehearse("ALTER TABLE letters ADD x int; ALTER TABLE teams ADD x int")).toMatchObject({
      emptyTables: ["letters"],
    });
  };
  await withScratchFolder((folder) => withScratchDatabase(scratchContext(), folder, (database) => database.use(check)));
});
