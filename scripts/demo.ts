// `npm start`: takes examples/app through a pull request's whole life, with the real bundle, the `local` platform, a real
// PostgreSQL and a GitHub on loopback.

import assert from "node:assert/strict";
import { constants } from "node:os";
import { styleText } from "node:util";
import { cleanUp } from "../test/support/cleanup.js";
import type { PullRequestEvent } from "../test/support/events.js";
import { EXAMPLE_DATA_INPUTS, EXAMPLE_INPUTS, exampleApp, renameItem } from "../test/support/example-app.js";
import { CAN_RUN_POSTGRES } from "../test/support/postgres.js";
import type { Files } from "../test/support/repository.js";
import { createWorld, fetchText, type World } from "../test/support/world.js";

const INPUTS = {
  ...EXAMPLE_INPUTS,
  ...(CAN_RUN_POSTGRES && { database: "true", ...EXAMPLE_DATA_INPUTS }),
  "env-preview": "GREETING=Preview",
  "env-production": "GREETING=Production",
};

interface Expected {
  outcome: string;
  page: string;
  headline: string;
}

function menu(prices: Record<string, number | undefined>): Files {
  return { "products.json": JSON.stringify(Object.entries(prices).map(([name, price]) => ({ name, price }))) };
}

function heading(text: string): void {
  console.log(`\n${process.stdout.isTTY && process.stdout.hasColors() ? styleText("bold", text) : text}`);
}

async function step(world: World, title: string, event: PullRequestEvent, expected: Expected): Promise<string> {
  heading(title);
  const { outputs, exitCode, log, durationMs } = await world.run(event);
  const { outcome, url = "" } = outputs;
  assert.equal(
    outcome,
    expected.outcome,
    `The outcome is ${outcome}, not ${expected.outcome}. The run printed:\n${log}`,
  );
  assert.equal(exitCode, outcome === "failed" ? 1 : 0, `The run exited with ${exitCode}.`);
  const [page, orders] = await Promise.all([fetchText(url), fetchText(`${url}/orders`)]);
  const [comment = "", ...others] = world.comments(event.pr);

  console.log(`  outcome: ${outcome} (${(durationMs / 1000).toFixed(1)} s)`);
  console.log(`  GET ${url} → ${page}`);
  console.log(`  GET ${url}/orders → ${orders}\n`);
  console.log(comment.replace(/^/gm, "  │ "));
  assert.equal(page, expected.page, `The address should serve "${expected.page}".`);
  // Only the preview is seeded, and only once.
  assert.equal(
    orders,
    outcome === "promoted" || !CAN_RUN_POSTGRES ? "none" : "Tea, Coffee",
    "The database has other orders than it should.",
  );
  assert.ok(comment.includes(expected.headline), `The comment should say "${expected.headline}".`);
  assert.equal(others.length, 0, "The pull request should have one comment.");
  return url;
}

async function showLife(world: World): Promise<void> {
  const opened = world.openPr({ branch: "more-drinks", files: menu({ Tea: 4, Coffee: 5 }) });
  const { pr } = opened;
  const previewUrl = await step(
    world,
    "1. Opened: a pull request adds coffee, and its preview's database is seeded",
    opened,
    {
      outcome: "deployed",
      page: "Preview: Tea €4, Coffee €5",
      headline: "Preview ready",
    },
  );
  await step(world, "2. Pushed: coffee gets cheaper", world.push(pr, menu({ Tea: 4, Coffee: 3 })), {
    outcome: "deployed",
    page: "Preview: Tea €4, Coffee €3",
    headline: "Preview ready",
  });
  const broken = world.push(pr, menu({ Tea: 4, Coffee: 3, Cocoa: undefined }));
  await step(world, "3. Broken: cocoa has no price, so the last good build stays up", broken, {
    outcome: "failed",
    page: "Preview: Tea €4, Coffee €3",
    headline: "Preview failed",
  });
  await step(world, "4. Fixed: cocoa gets its price", world.push(pr, menu({ Tea: 4, Coffee: 3, Cocoa: 6 })), {
    outcome: "deployed",
    page: "Preview: Tea €4, Coffee €3, Cocoa €6",
    headline: "Preview ready",
  });
  await step(world, "5. Merged: it goes to production, and the preview is removed", world.merge(pr), {
    outcome: "promoted",
    page: "Production: Tea €4, Coffee €3, Cocoa €6",
    headline: "In production",
  });
  await assert.rejects(fetchText(previewUrl), "The preview should be gone.");
  if (!CAN_RUN_POSTGRES) return;

  const renaming = world.openPr({ branch: "rename-item", files: renameItem() });
  await step(
    world,
    "6. Rehearsed: the next pull request renames a column, which production's code still reads",
    renaming,
    {
      outcome: "deployed",
      page: "Preview: Tea €4, Coffee €3, Cocoa €6",
      headline: "Rollback unsafe",
    },
  );
}

const interruption = new Promise<NodeJS.Signals>((resolve) => {
  for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"]) process.on(signal, resolve);
});

try {
  const world = await createWorld({ platform: "local", files: exampleApp(), inputs: INPUTS, bundle: true });
  const signal = await Promise.race([interruption, showLife(world)]);
  if (signal) process.exitCode = 128 + constants.signals[signal];
  else heading("Done. For your own app, run `branchline deploy` in its folder.");
} catch (error) {
  console.error(`\nThe demo failed. ${error instanceof Error ? error.message : error}`);
  process.exitCode = 1;
} finally {
  await cleanUp();
}
