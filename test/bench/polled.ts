// Whole jobs on the platforms that have no subscription. Their fakes run the app, which is not at a distance.
import { createWorld, inFolder, sampleApp } from "../support/world.js";
import { ROUND_TRIP_MS } from "./distance.js";
import type { Figure } from "./figure.js";
import { atMost, median, repeat, SHORT_BUILD_MS, timeJob, timeLife } from "./jobs.js";

const SLOW_PART = {
  prisma: (fake) => Object.assign(fake.compute, { startMs: SHORT_BUILD_MS }),
  partiri: (fake) => Object.assign(fake, { buildTimeMs: SHORT_BUILD_MS }),
};

async function live(platform: keyof typeof SLOW_PART) {
  const apps = [{ name: "shop", path: "app" }];
  const world = await createWorld({ platform, apps, inputs: { path: "app" }, bundle: true });
  SLOW_PART[platform](world.fixture.fake);
  for (const { server } of [world.fixture, world.github]) server.latencyMs = ROUND_TRIP_MS;
  const change = (version: string) => inFolder("app", sampleApp({ version }));
  return timeLife(world, change, (event, outcome) => timeJob(world, event, outcome));
}

export async function measure(): Promise<Figure[]> {
  const figures: Figure[] = [];
  for (const platform of ["prisma", "partiri"] as const) {
    const runs = await repeat(() => live(platform));
    const of = (kinds, read) => kinds.map((kind) => median(runs, (run) => read(run[kind])));
    const [deploys, unchanged] = [
      ["first", "later"],
      ["again", "elsewhere"],
    ];
    figures.push(
      atMost(
        `${platform}: time added, first preview and later push`,
        [],
        of(deploys, ({ ms }) => (ms - SHORT_BUILD_MS) / 1000),
        " s",
      ),
      atMost(
        `${platform}: nothing changed, same commit and new one`,
        [],
        of(unchanged, ({ ms }) => ms / 1000),
        " s",
      ),
      atMost(
        `${platform}: its requests, first and later`,
        [],
        of(deploys, ({ requests }) => requests),
      ),
      atMost(
        `${platform}: GitHub requests, first and later`,
        [],
        of(deploys, ({ githubRequests }) => githubRequests),
      ),
    );
  }
  return figures;
}
