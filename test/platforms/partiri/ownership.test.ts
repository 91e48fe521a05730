import fc from "fast-check";
import { expect, it } from "vitest";
import {
  isNamedLikePreview,
  previewServiceName,
  readOwnershipTag,
  writeOwnershipTag,
} from "../../../src/platforms/partiri/ownership.js";

const text = fc.oneof(fc.string({ unit: "grapheme" }), fc.stringMatching(/^[a-z0-9/_.&=-]{1,80}$/));
const marks = fc.record({ repository: text, branch: text, app: text });
const seeded = { seed: 16, numRuns: 500 };

it("names a preview validly, and reads its mark back", () => {
  const property = fc.property(marks, (mark) => {
    const name = previewServiceName(mark);
    expect(name).toMatch(/^[a-z0-9][a-z0-9-]{0,14}[a-z0-9]$/);
    expect(isNamedLikePreview(name)).toBe(true);
    expect(previewServiceName({ ...mark })).toBe(name);
    const env = [{ key: "BRANCHLINE_PREVIEW", value: writeOwnershipTag(mark) }];
    expect(readOwnershipTag(mark.repository, { name, env })).toEqual({ kind: "ours", ...mark });
  });
  fc.assert(property, seeded);
});

it("names previews apart that differ only in repository, branch or app", () => {
  const property = fc.property(marks, fc.constantFrom("repository", "branch", "app"), text, (mark, field, ending) => {
    fc.pre(ending !== "");
    expect(previewServiceName({ ...mark, [field]: mark[field] + ending })).not.toBe(previewServiceName(mark));
  });
  fc.assert(property, seeded);
});
