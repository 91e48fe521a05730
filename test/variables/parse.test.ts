import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { decodeText } from "../../src/system/text-file.js";
import { parseVariables } from "../../src/variables/parse.js";

const parse = (text: string) => [...parseVariables(text)];
const pairsOf = (text: string) => parse(text).map((item) => ("cause" in item ? item : [item.name, item.value]));
const PEM = "-----BEGIN PRIVATE KEY-----\nhunter2+AAAA/BBBB\nhunter2Q==\n-----END PRIVATE KEY-----";

test.each([
  ["A=b=c==", "b=c=="],
  ["A=sec#ret", "sec#ret"],
  ["A=#ff0000", "#ff0000"],
  ["A=two words # a note", "two words"],
  ["A= # a note", ""],
  ["A=", ""],
  ["  export \tA = b\t", "b"],
  ["\n# A=old\n\n  # More\nA=b\n\n", "b"],
  ["A=$HOME/$(id)", "$HOME/$(id)"],
  ["A=C:\\new\\table", "C:\\new\\table"],
  ["A=it's", "it's"],
  ['A={"b": "c"}', '{"b": "c"}'],
  ['A=" b # c " # a note', " b # c "],
  ['A="b\\nc\\"d\\\\n\\e"', 'b\nc"d\\n\\e'],
  ["A='b\\n\"c\"'", 'b\\n"c"'],
  ["A=`'b' \"c\"`", "'b' \"c\""],
  [`A="${PEM}"`, PEM],
  [`A='${PEM.replaceAll("\n", "\r\n")}'\r\n`, PEM],
  ['A="b\n\n# c\nD=e"', "b\n\n# c\nD=e"],
  ["A # a note = of sorts", undefined],
  [' {\n"A": "b\\n\\u00e9"\n}\n', "b\né"],
  ['{"A": 1.10}', "1.10"],
  ['{"A": 12345678901234567890}', "12345678901234567890"],
  ['{"A": false}', "false"],
])("%j gives %j", (text, value) => {
  expect(pairsOf(text)).toEqual([["A", value]]);
});

test.each([
  ['A="hunter2\nB=c', 1, "never closed"],
  ["\nA='hunter2's'", 2, "after its closing quote"],
  ["A=“hunter2”", 1, "curly quotes"],
  ["A: hunter2", 1, "`:` after its name"],
  ["my key=hunter2", 1, "variable's name"],
  ["=hunter2", 1, "variable's name"],
  ["[hunter2]", 1, "variable's name"],
  ["A=hunter2\0", 1, "NUL"],
  [`A=${PEM}`, 1, "not in quotes"],
  [`A=${"Ab+/".repeat(19)}\nhunter2=`, 2, "continues the value above"],
  ['{\n"A": "hunter2",\n}', 3, "not valid in a JSON object"],
  ['{\n"A": hunter2\n}', 2, "not valid in a JSON object"],
  ['{"A": "b"}\nhunter2', 2, "not valid in a JSON object"],
  ['["hunter2"]', 1, "not valid in a JSON object"],
  ['{\n"A": {"b": ["hunter2"]},\n"B": 1}', 2, "a list or an object"],
  ['{"A": null}', 1, "a null"],
])("%j is refused at line %i, and not quoted", (text, line, cause) => {
  const faults = parse(text).filter((item) => "cause" in item);
  expect(faults).toMatchObject([{ line, cause: expect.stringContaining(cause) }]);
  expect(JSON.stringify(faults)).not.toContain("hunter2");
});

test.each([
  ["escapes in JSON", `{"A":"${"\\n".repeat(500_000)}"}`, "\n".repeat(500_000)],
  ["escapes in quotes", `A="${"\\n".repeat(500_000)}"`, "\n".repeat(500_000)],
  ["spaces", `A=b${" ".repeat(1_000_000)}c`, `b${" ".repeat(1_000_000)}c`],
])("a megabyte of %s is read", (_name, text, value) => {
  expect(pairsOf(text)[0][1] === value).toBe(true);
});

describe("properties", () => {
  const SEEDED = { seed: 1, numRuns: 300 };
  const SYNTAX = [..."\"'`\\#= \t\n\r{}[]:,$nA", "export ", "-----BEGIN ", "null"];
  const character = fc.string({ unit: "binary", minLength: 1, maxLength: 1 }).filter((one) => one !== "\0");
  const value = fc.string({ unit: fc.oneof(fc.constantFrom(...SYNTAX), character), size: "medium" });
  const name = fc.stringMatching(/^[A-Za-z_]\w{0,8}$/);
  const variables = fc.uniqueArray(fc.tuple(name, value), { selector: ([key]) => key });

  test("any variables come back from dotenv text, however it is laid out", () => {
    const space = fc.constantFrom("", " ", "\t");
    const layout = fc.tuple(fc.constantFrom("", "export "), space, fc.constantFrom("\n", "\r\n", ' # "a\n\n'));
    const property = fc.property(variables, layout, (pairs, [start, gap, end]) => {
      const quote = (text) => `"${text.replace(/["\\]/g, "\\$&").replaceAll("\r", "\\r")}"`;
      const lines = pairs.map(([key, text]) => `${start}${key}${gap}=${gap}${quote(text)}${end}`);
      expect(pairsOf(lines.join(""))).toEqual(pairs);
    });
    fc.assert(property, SEEDED);
  });

  test("any variables come back from JSON", () => {
    const property = fc.property(variables, fc.nat(4), (pairs, indent) => {
      expect(pairsOf(JSON.stringify(Object.fromEntries(pairs), null, indent))).toEqual(pairs);
    });
    fc.assert(property, SEEDED);
  });

  test("any bytes give sound entries or faults, on lines that exist", () => {
    const bytes = fc.oneof(
      fc.uint8Array({ size: "medium" }),
      value,
      value.map((text) => `{"A":${text}`),
    );
    const property = fc.property(bytes, (content) => {
      const { text } = decodeText(Buffer.from(content));
      for (const item of parse(text)) {
        expect(item.line).toBeLessThanOrEqual(text.split("\n").length);
        if (!("cause" in item)) expect(`${item.name}=${item.value}`).toMatch(/^[A-Za-z_][\w.-]*=[^\0]*$/);
      }
    });
    fc.assert(property, { ...SEEDED, numRuns: 1500 });
  });
});
