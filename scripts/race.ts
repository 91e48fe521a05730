// Races the two events of a merge, every pair of commands that change one app, and each comment against a push.
// CONTRIBUTING.md says what must hold.
import { Option, program } from "commander";
import pLimit from "p-limit";
import type { Role } from "../test/races/commands.js";
import { listCommentRaces, raceCommentAndPush } from "../test/races/comment-and-push.js";
import { raceMergeEvents } from "../test/races/merge-events.js";
import { listPairs, RacedApp, SETUPS, type SetupName } from "../test/races/pairs.js";
import { cleanUp } from "../test/support/cleanup.js";
import { createWorld, PLATFORM_NAMES, type PlatformName } from "../test/support/world.js";

const SETUP_NAMES = Object.keys(SETUPS);
const ROLES: Role[] = ["production", "preview"];
const APPS_AT_ONCE = 5;

const options = program
  .name("npm run race --")
  .argument("[repeats]", "of the race of a merge's two events", Number, 20)
  .addOption(new Option("--setup <names...>", "where pairs are raced").choices(SETUP_NAMES).default(SETUP_NAMES, "all"))
  .option(
    "--pair <pattern>",
    "only the pairs whose name matches, such as `restart promote` or `comment pause`",
    (text) => new RegExp(text),
  )
  .parse()
  .opts<{ setup: SetupName[]; pair?: RegExp }>();
const [repeats] = program.processedArgs;

try {
  await Promise.all(repeats > 0 ? PLATFORM_NAMES.map(raceMerges) : []);
  const targets = options.setup.flatMap((setup) => ROLES.map((role) => ({ setup, role })));
  console.table(await pLimit(APPS_AT_ONCE).map(targets, ({ setup, role }) => racePairs(setup, role)));
  const platforms = PLATFORM_NAMES.filter((platform) => options.setup.includes(platform));
  console.table(await Promise.all(platforms.map(raceComments)));
} finally {
  await cleanUp();
}

async function raceMerges(platform: PlatformName): Promise<void> {
  const world = await createWorld({ platform, bundle: true, post: true });
  let passed = 0;
  for (let repeat = 1; repeat <= repeats; repeat++) {
    // Twenty merges in a row would otherwise spend the hour's requests.
    world.github.requestsPerHour += 1000;
    await raceMergeEvents(world, `race-${repeat}`).then(
      () => passed++,
      (error) => fail(`${platform}, repeat ${repeat}`, error),
    );
  }
  console.log(`${platform}: ${passed} of ${repeats} races of a merge's events deployed exactly once`);
  await world.dispose();
}

async function racePairs(setup: SetupName, role: Role) {
  const pairs = listPairs(setup, role).filter((pair) => options.pair?.test(pair.join(" ")) ?? true);
  const tally = { setup, role, raced: pairs.length, passed: 0, "one waited": 0, "one gave way": 0 };
  let app: RacedApp | undefined;
  for (const pair of pairs) {
    try {
      app ??= await RacedApp.open(setup, role);
      const { hasWaited, gaveWay } = await app.race(pair);
      tally.passed++;
      tally["one waited"] += Number(hasWaited);
      tally["one gave way"] += Number(gaveWay);
    } catch (error) {
      fail(`${setup} ${role}: ${pair.join(" ")}`, error);
      // What a failed race leaves behind must not be blamed on the next.
      await app?.world.dispose();
      app = undefined;
    }
  }
  await app?.world.dispose();
  return tally;
}

async function raceComments(platform: PlatformName) {
  const races = listCommentRaces(platform).filter(([command]) => options.pair?.test(`comment ${command}`) ?? true);
  const tally = { "a comment and a push, on": platform, raced: races.length, passed: 0, "one waited": 0 };
  for (const race of races) {
    try {
      const { hasWaited } = await raceCommentAndPush(platform, race);
      tally.passed++;
      tally["one waited"] += Number(hasWaited);
    } catch (error) {
      fail(`${platform}: comment ${race.join(", ")}`, error);
    }
  }
  return tally;
}

function fail(name: string, error: Error): void {
  console.error(`FAILED ${name}\n${error.message}`);
  process.exitCode = 1;
}
