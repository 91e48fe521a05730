// Races a command in a comment against a push to its pull request. Whichever wins, all that is reported must be true.
import assert from "node:assert/strict";
import { readComment } from "../../src/report/comment.js";
import { WORKFLOW_LOGIN } from "../fakes/github/index.js";
import { createWorld, fetchText, type PlatformName, sampleApp, type World } from "../support/world.js";

/** What each run prints once it has the lock. A teardown prints nothing then. */
const BEGINS = {
  deploy: /deploying to/,
  reset: /Emptying the database/,
  restart: /shop: restart/,
  pause: /shop: pause/,
  resume: /shop: resume/,
  teardown: /Project: shop/,
};
const ORDERS = ["the comment first", "the push first", "together"] as const;
export type CommentRace = [command: keyof typeof BEGINS, order: (typeof ORDERS)[number]];

/** These failures leave the preview to the other run, and say what to do. */
const GIVES_WAY = /Another run changed it|is (still )?stopping|newer commit|deploys the branch's head/;

export function listCommentRaces(platform: PlatformName): CommentRace[] {
  const commands = Object.keys(BEGINS).filter((name) => platform !== "partiri" || !/restart|reset/.test(name));
  return commands.flatMap((command) => ORDERS.map((order) => [command, order] as CommentRace));
}

export async function raceCommentAndPush(platform: PlatformName, race: CommentRace): Promise<{ hasWaited: boolean }> {
  const database = platform === "local" || platform === "prisma" ? "true" : undefined;
  // The smoke test keeps the lock held for a while.
  const inputs = { "commit-status": "true", database, "smoke-command": "sleep 0.5" };
  const world = await createWorld({ platform, inputs, post: true });
  world.github.permissions.statuses = "write";
  if (platform === "railway") {
    world.fixture.fake.addDatabase();
    world.inputs.env = "DATABASE_URL={{Postgres.DATABASE_URL}}";
  }
  return raceIn(world, race).finally(() => world.dispose());
}

async function raceIn(world: World, [command, order]: CommentRace): Promise<{ hasWaited: boolean }> {
  const opened = world.openPr({ files: sampleApp({ version: "old" }) });
  const { pr } = opened;
  const before = await world.run(opened);
  if (command === "resume") await world.run(world.comment(pr, "/branchline pause"));
  world.fixture.finishStops?.();

  const comment = () => world.start(world.comment(pr, `/branchline ${command}`));
  const push = () => world.start(world.push(pr, sampleApp({ version: "new" })));
  const isPushFirst = order === "the push first";
  const first = await (isPushFirst ? push() : comment());
  if (order !== "together") await first.waitForOutput(isPushFirst ? BEGINS.deploy : BEGINS[command]);
  const second = await (isPushFirst ? comment() : push());
  await Promise.all([first.post(), second.post()]);
  const [ofComment, ofPush] = await Promise.all(
    (isPushFirst ? [second, first] : [first, second]).map((job) => job.result),
  );
  const story = `--- the comment\n${ofComment.log}\n--- the push\n${ofPush.log}\n--- ${world.comments(pr)}`;

  for (const { envelope } of [ofComment, ofPush]) assert.ok(envelope.ok || GIVES_WAY.test(envelope.error.why), story);
  const served = await fetchText(ofPush.outputs.url || before.outputs.url).catch(() => undefined);
  const mayBeDown = !ofPush.envelope.ok || (ofComment.envelope.ok && (command === "pause" || command === "teardown"));
  assert.ok(served === "new" || (served === undefined && mayBeDown), `It serves ${served}.\n${story}`);

  const states = world.github.comments
    .filter(({ author }) => author === WORKFLOW_LOGIN)
    .map(({ body }) => readComment(body));
  assert.equal(states.length, 1, story);
  const [{ rows, answer }] = states;
  const isShownLive = rows.some(
    (row) => /ready|unchanged/.test(row.state) && !row.isPaused && row.commit === pr.headSha,
  );
  const status = world.github.statusOf(pr.headSha)?.state;
  assert.deepEqual([isShownLive, status === "success"], [!!served, !!served], `The status is ${status}.\n${story}`);
  assert.deepEqual([status === "pending", answer?.command], [false, command], story);
  const locks = world.github.deployments.map(({ statuses }) => statuses[0]?.state);
  assert.ok(!locks.includes("in_progress") && !locks.includes(undefined), `A lock is left open.\n${story}`);
  assert.deepEqual(world.fixture.productionWrites(), []);
  return { hasWaited: story.includes("waiting for the run") };
}
