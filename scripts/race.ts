// Races the two events of a merge on every platform: `npm run race -- [repeats]`.
import { cleanUp } from "../test/support/cleanup.js";
import { raceMergeEvents } from "../test/support/race.js";
import { createWorld, PLATFORM_NAMES } from "../test/support/world.js";

const repeats = Number(process.argv[2] ?? 20);

await Promise.all(
  PLATFORM_NAMES.map(async (platform) => {
    const world = await createWorld({ platform, bundle: true, post: true });
    let passed = 0;
    for (let repeat = 1; repeat <= repeats; repeat++) {
      // Twenty merges in a row would otherwise spend the hour's requests.
      world.github.requestsPerHour += 1000;
      await raceMergeEvents(world, `race-${repeat}`).then(
        () => passed++,
        (error) => console.error(`${platform}, repeat ${repeat}:`, error),
      );
    }
    console.log(`${platform}: ${passed} of ${repeats} races deployed exactly once`);
    if (passed < repeats) process.exitCode = 1;
  }),
).finally(() => cleanUp());
