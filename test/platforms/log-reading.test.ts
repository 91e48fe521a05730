import { appendFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { Readable } from "node:stream";
import fc from "fast-check";
import { expect, test } from "vitest";
import { appendToLog, readLogFile } from "../../src/platforms/local/log-file.js";
import { parseLogReply } from "../../src/platforms/partiri/api.js";
import { LogBuffer, SeenLines } from "../../src/platforms/shared/log-buffer.js";
import { withoutAddresses, withoutUrlCredentials } from "../../src/variables/secrets.js";
import { temporaryFolder } from "../support/cleanup.js";

const textsOf = (pages) => [...pages].flat().map(({ text }) => text);
const at = (ms, text = String(ms)) => ({ time: new Date(ms).toISOString(), text });

test("a buffer holds the last lines, whichever end its pages come from", () => {
  fc.assert(
    fc.property(fc.array(fc.array(fc.string())), fc.integer({ min: 1, max: 30 }), (texts, lines) => {
      const pages = texts.map((page) => page.map((text) => ({ text })));
      const forwards = pages.reduce((buffer, page) => buffer.addNewer(page), new LogBuffer({ lines }));
      const backwards = pages.reduceRight((buffer, page) => buffer.addOlder(page), new LogBuffer({ lines }));
      expect([textsOf(forwards), textsOf(backwards)]).toEqual([texts.flat().slice(-lines), texts.flat().slice(-lines)]);
    }),
  );
});

test("reads that overlap give each line once: twins, late ones, and those too old to be remembered", () => {
  const seen = new SeenLines();
  expect(textsOf(seen.unseen([[at(1), at(3, "twin"), at(3, "twin")]]))).toEqual(["1", "twin", "twin"]);
  expect(
    textsOf(
      seen.unseen([
        [at(1), at(2)],
        [at(3, "twin"), at(3, "twin"), at(3, "twin")],
      ]),
    ),
  ).toEqual(["2", "twin"]);
  const many = Array.from({ length: 25_000 }, (_, index) => at(10 + index));
  expect(textsOf(seen.unseen([many]))).toHaveLength(25_000);
  expect(textsOf(seen.unseen([[...many, at(30_000)]]))).toEqual(["30000"]);
});

test("a log file is read back whole across chunks, without times too, and a very long line is left out", async () => {
  const file = join(temporaryFolder(), "release.log");
  const lines = Array.from({ length: 20_000 }, (_, index) => `línea ${index} ✓`);
  writeFileSync(file, "from before times were kept\n");
  appendFileSync(file, `${"x".repeat(700_000)}\n`);
  appendToLog(file, lines);
  const read = textsOf(await readLogFile(file, { lines: 100_000 }));
  expect(read).toEqual(["from before times were kept", "(a very long line is left out)", ...lines]);
  expect(textsOf(await readLogFile(`${file}.missing`, { lines: 1 }))).toEqual([]);
});

test.for([
  ['203.0.113.9 - - "GET /"', '[address] - - "GET /"'],
  ["from 10.0.0.5:51234, then 198.51.100.1.", "from [address]:51234, then [address]."],
  ["ip=::ffff:203.0.113.9 via [2001:db8::1]:443", "ip=[address] via [[address]]:443"],
  ["client:2001:db8:0:0:0:0:2:1: reset", "client:[address]: reset"],
  ["2001:db8:0:0:0:0:2:1:51234", "[address]:51234"],
  ["ip:203.0.113.9", "ip:[address]"],
  ...["on 0.0.0.0:3000, 127.0.0.1, [::]:80 and ::1", "at 12:34:56 in std::vec::Vec", "v1.2.3.4 and 1.2.3.4.5"].map(
    (text) => [text, text],
  ),
])("%s is shown as %s", ([text, shown]) => {
  expect(withoutAddresses(text)).toBe(shown);
});

test.for([
  ["redis://:hunter22@cache:6379", "redis://:***@cache:6379"],
  ["prisma+postgres://db.invalid/?api_key=eyJhbGci&ssl=1", "prisma+postgres://db.invalid/?api_key=***&ssl=1"],
  ["http://localhost:3000/@me", "http://localhost:3000/@me"],
])("%s is shown as %s", ([text, shown]) => {
  expect(withoutUrlCredentials(text)).toBe(shown);
});

test("Partiri's reply is read in any chunks, and refused when it is no whole log", async () => {
  const parse = (text) =>
    parseLogReply(Readable.from([...Buffer.from(text)].map((byte) => Buffer.of(byte))), { lines: 10, since: 2 });
  const logs = [1, 2, 3].map((ms) => ({ timestamp: at(ms).time, message: `línea ${ms} ✓`, pod: { name: "a" } }));
  const reply = JSON.stringify({ logs });
  expect(textsOf(await parse(`${reply}\n`))).toEqual(["línea 2 ✓", "línea 3 ✓"]);
  expect(textsOf(await parse('{"logs":[]}'))).toEqual([]);
  for (const text of ["", "{}", "<html>logs</html>", reply.slice(0, -2), '{"logs":[{"message":1}]}']) {
    await expect(parse(text), text).rejects.toMatchObject({ code: "PLATFORM_UNAVAILABLE" });
  }
});
