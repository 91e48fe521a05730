// The counts of docs/pages.md come from here.
import { describe, expect, test } from "vitest";
import { awkwardPages, PLANTS, THIRD_PARTY } from "../pages/awkward-pages.js";
import { statesOf, withReviews } from "../pages/harness.js";
import { BROWSER, serve } from "../support/browser.js";

const ROUNDS = 10;

async function serveBoth(plant = {}) {
  const { url } = await serve(THIRD_PARTY);
  const { paths, routes } = awkwardPages(url);
  return [await serve(awkwardPages(url, plant).routes), await serve(routes), paths] as const;
}

describe.skipIf(!BROWSER)("in a browser, awkward pages", () => {
  test(`are never broken, and changed in under 2% of ${ROUNDS} comparisons each with themselves`, async () => {
    const sides = await serveBoth();
    const pages = await withReviews(async (review) => {
      const all = [];
      for (let round = 0; round < ROUNDS; round++) all.push(...(await review(...sides)).pages);
      return all;
    });
    const others = pages.filter(({ state }) => state !== "same");
    const named = others.map(({ path, state, text, fault }) => `${path} ${state} ${fault ?? JSON.stringify(text)}`);
    console.log(`${pages.length - others.length} of ${pages.length} comparisons were same.`, ...named);
    expect(others.filter(({ state }) => state !== "changed")).toEqual([]);
    expect(others.length / pages.length).toBeLessThan(0.02);
  });

  test.for(Object.entries(PLANTS))("show a planted change of a %s", async ([, plant]) => {
    const sides = await serveBoth(plant);
    const reviewed = await withReviews((review) => review(...sides));
    expect(statesOf(reviewed)).toEqual(Object.fromEntries(sides[2].map((path) => [path, "changed"])));
  });
});
