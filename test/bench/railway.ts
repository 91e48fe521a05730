// Whole jobs of the bundle, against a Railway whose builds take a set time and run nothing.
import assert from "node:assert/strict";
import { previewName } from "../../src/platforms/shared/names.js";
import type { WorkflowEvent } from "../support/events.js";
import { createWorld, inFolder, sampleApp } from "../support/world.js";
import { atDistance, ROUND_TRIP_MS } from "./distance.js";
import type { Figure } from "./figure.js";
import { atMost, median, repeat, SHORT_BUILD_MS, timeJob, timeLife } from "./jobs.js";

const LONG_BUILD_MS = 180_000;
/** As others have seen it on the live service. */
const VOLUME_LAG_MS = 3000;

/** A project whose apps are connected to the repository, and whose database takes as long to start as a short build. */
async function setUp(buildMs: number, appCount = 1) {
  const apps = Array.from({ length: appCount }, (_, index) => ({ name: `app-${index}`, path: `apps/${index}` }));
  const world = await createWorld({ platform: "railway", apps, bundle: true });
  const { fake } = world.fixture;
  Object.assign(fake, { buildMs, databaseStartMs: SHORT_BUILD_MS, volumeLagMs: 0, runsNothing: true });
  fake.standIn.port = Number(new URL(await atDistance(fake.standIn.port)).port);
  fake.addDatabase();
  for (const { name } of apps) fake.addService(name, { repo: "acme/shop" });
  world.github.server.latencyMs = ROUND_TRIP_MS;
  Object.assign(world.inputs, {
    "api-url": await atDistance(new URL(fake.server.url).port),
    apps: apps.map(({ name, path }) => `${name}: { path: ${path} }`).join("\n"),
    env: "DATABASE_URL={{Postgres.DATABASE_URL}}",
  });
  const change = (version: string) =>
    Object.assign({}, ...apps.map(({ name, path }) => inFolder(path, sampleApp({ name, version }))));

  let readyAt = 0;
  fake.server.intercept = async (_, handle) => {
    const known = fake.deployments.length;
    const reply = await handle();
    for (const { settled } of fake.deployments.slice(known)) void settled.then(() => (readyAt = Date.now()));
    return reply;
  };

  async function time(event: WorkflowEvent, outcome: string) {
    const job = await timeJob(world, event, outcome);
    const uploads = fake.server.requests.filter(({ url }) => url.pathname.endsWith("/up")).length;
    return { ...job, afterReadyMs: job.endedAt - readyAt, uploads };
  }
  return { world, change, time };
}

async function live(buildMs: number, { appCount = 1, ...knobs } = {}) {
  const { world, change, time } = await setUp(buildMs, appCount);
  Object.assign(world.fixture.fake, knobs);
  return timeLife(world, change, time);
}

/** Each starts a little after the one before, so that their busy moments do not meet. */
function staggered<T>(works: (() => Promise<T>)[]): Promise<T[]> {
  return Promise.all(works.map((work, index) => new Promise((go) => setTimeout(go, index * 6000)).then(work)));
}

async function measureSweep(): Promise<Figure> {
  const { world, time } = await setUp(0);
  const headSha = world.repository.head();
  for (let index = 0; index < 500; index++) {
    world.fixture.fake.project.addEnvironment(previewName("acme/shop", `branch-${index}`), { isEphemeral: true });
    world.github.addPull({ branch: `branch-${index}`, headSha, closedAt: Date.now() });
  }
  const { requests, githubRequests } = await time(world.schedule(), "removed");
  assert.deepEqual(await world.fixture.previews(), []);
  await world.dispose();
  return atMost("Sweep of 500 previews: requests to Railway, to GitHub", [100, 1000], [requests, githubRequests]);
}

/** A comment that gives no command, and then one that asks for a deploy. */
async function measureComments(): Promise<Figure[]> {
  const { world, change, time } = await setUp(SHORT_BUILD_MS);
  const opened = world.openPr({ files: change("opened") });
  await time(opened, "deployed");
  const chat = await repeat(() => time(world.comment(opened.pr, "Looks good"), "skipped"));
  const deploys = await repeat(() => time(world.comment(opened.pr, "/branchline deploy"), "deployed"));
  await world.dispose();
  return [
    atMost("A comment that gives no command", [0.5], [median(chat, ({ ms }) => ms) / 1000], " s"),
    atMost(
      "Time added to the build by `/branchline deploy`",
      [],
      [(median(deploys, ({ ms }) => ms) - SHORT_BUILD_MS) / 1000],
      " s",
    ),
  ];
}

export async function measure(): Promise<Figure[]> {
  const one = await repeat(() => live(SHORT_BUILD_MS));
  const ten = await repeat(() => live(SHORT_BUILD_MS, { appCount: 10 }));
  const lagging = await repeat(() => live(SHORT_BUILD_MS, { volumeLagMs: VOLUME_LAG_MS }));
  const [long, polled] = await staggered([
    () => live(LONG_BUILD_MS),
    () => live(LONG_BUILD_MS, { webSockets: "blocked" }),
  ]);
  const both = (runs: typeof one, read: (run: (typeof one)[number]["first"]) => number) =>
    (["first", "later"] as const).map((kind) => median(runs, (run) => read(run[kind])));
  const requestsOf = (runs: typeof one) => both(runs, ({ requests }) => requests);
  const [timeOfOne, timeOfTen] = [one, ten].map((runs) => both(runs, ({ ms }) => ms));
  assert.ok(one.every(({ again, elsewhere }) => again.uploads + elsewhere.uploads === 0));

  const added = timeOfOne.map((ms) => (ms - SHORT_BUILD_MS) / 1000);
  const afterReady = both(one, ({ afterReadyMs }) => afterReadyMs / 1000);
  const ratios = timeOfTen.map((ms, index) => ms / timeOfOne[index]);
  const builds = (runs: typeof one) => [median(runs, ({ first }) => first.ms) / SHORT_BUILD_MS];
  return [
    atMost("First preview with a database, in builds' time", [1.2], builds(one), "×"),
    atMost("The same when a new volume takes 3 s to be listed", [1.2], builds(lagging), "×"),
    atMost("Time added to the build: first preview, later push", [3, 2], added, " s"),
    atMost("From the platform's ready to the job's end: first, later", [1.5], afterReady, " s"),
    atMost(
      "GitHub requests, 15 s build: first, later",
      [14],
      both(one, ({ githubRequests }) => githubRequests),
    ),
    atMost(
      "GitHub requests, 3 min build: first, later",
      [],
      both([long], ({ githubRequests }) => githubRequests),
    ),
    atMost("Railway requests, 15 s build: first, later", [14, 8], requestsOf(one)),
    atMost("Railway requests, 3 min build: first, later", [20, 14], requestsOf([long])),
    atMost("The same with WebSockets blocked, against a 5 s poll", [36], requestsOf([polled])),
    atMost("Nothing changed, same commit; no upload", [1.7], [median(one, ({ again }) => again.ms) / 1000], " s"),
    atMost("Nothing changed, new commit; no upload", [1.7], [median(one, (run) => run.elsewhere.ms) / 1000], " s"),
    atMost("Ten apps against one, 15 s builds: first, later", [1.5], ratios, "×"),
    await measureSweep(),
    ...(await measureComments()),
  ];
}
