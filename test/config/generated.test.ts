import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { generatedFiles } from "../../scripts/generate.js";
import { DOMAINS } from "../../src/errors/error.js";

test.each(Object.entries(generatedFiles()))("%s is what `npm run generate` writes", (file, content) => {
  expect(readFileSync(file, "utf8")).toBe(content);
});

test("the page of errors has a heading for every code, and for nothing else", () => {
  const headings = [...readFileSync("docs/errors.md", "utf8").matchAll(/^### (.+)$/gm)].map(([, code]) => code);
  expect(headings.toSorted()).toEqual(Object.keys(DOMAINS).toSorted());
});
