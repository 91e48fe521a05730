import fc from "fast-check";
import { expect, test } from "vitest";
import { previewKey, previewName, readPreviewName } from "../../src/platforms/shared/names.js";

const branch = fc.oneof(fc.string({ unit: "grapheme", minLength: 1 }), fc.stringMatching(/^[a-zA-Z/_.-]{1,60}$/));
const seeded = { seed: 1, numRuns: 500 };

test("any branch gives a valid host label that reads back as ours, and as no other repository's", () => {
  const property = fc.property(branch, (name) => {
    const preview = previewName("acme/shop", name);
    expect(preview).toMatch(/^[a-z0-9]([a-z0-9]|-(?!-)){0,26}[a-z0-9]$/);
    expect(readPreviewName("acme/shop", preview)).toEqual({ kind: "ours", key: previewKey("acme/shop", name) });
    expect(readPreviewName("acme/blog", preview)).toEqual({ kind: "foreign" });
  });
  fc.assert(property, seeded);
});

test("branches that clean to the same text still get different names", () => {
  const property = fc.property(fc.uniqueArray(branch, { minLength: 2, maxLength: 20 }), (tails) => {
    const names = tails.map((tail) => previewName("acme/shop", `dependabot/npm_and_yarn/${tail}`));
    expect(new Set(names).size).toBe(tails.length);
  });
  fc.assert(property, seeded);
});
