import { execFileSync } from "node:child_process";
import { randomBytes } from "node:crypto";
import { readdirSync, readFileSync, statSync, truncateSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { withDeadline } from "../../src/system/deadline.js";
import { temporaryFolder } from "../support/cleanup.js";
import { checkoutOf, named, unpack, writeFiles } from "./checkout.js";

test("the system's tar reads back every size and name", async () => {
  const sizes = [0, 1, 511, 512, 513, 256 * 1024, 1_500_000].map((size) => [`size/${size}`, randomBytes(size)]);
  const names = named("my app/naïve 日本.txt", `${"long-folder/".repeat(30)}${"n".repeat(150)}`, "-flag", "two\nlines");
  const files = { ...Object.fromEntries(sizes), ...names };
  const archive = await (await checkoutOf({ ...files, "run.sh": { executable: "" } }).load()).archive("");
  const folder = temporaryFolder();
  execFileSync("tar", ["-xzf", archive.file, "-C", folder]);

  for (const [path, content] of Object.entries(files)) {
    expect(readFileSync(join(folder, path)).equals(Buffer.from(content)), path).toBe(true);
  }
  expect(["run.sh", "-flag"].map((path) => statSync(join(folder, path)).mode & 0o100)).toEqual([0o100, 0]);
  expect(archive.size).toBe(statSync(archive.file).size);
});

test("an archive of a folder holds that folder's files alone, named from there", async () => {
  const source = await checkoutOf(named("web/a.js", "web-old/b.js", "web.txt", "web0")).load();
  expect(readdirSync((await unpack(source, "web")).folder)).toEqual(["a.js"]);
  expect(await source.archive("web")).toBe(await source.archive("web"));
});

test.each([
  ["grown", "longer than it was"],
  ["shrunk", ""],
  ["gone", null],
  ["become a link", { link: "b.js" }],
])("a file that has %s since it was hashed is not packed", async (_name, content) => {
  const checkout = checkoutOf(named("a.js", "b.js"));
  const source = await checkout.load();
  writeFiles(checkout.root, { "a.js": content });
  await expect(source.archive("")).rejects.toMatchObject({ code: "USAGE_ERROR", message: "`a.js` cannot be read." });
});

test("choosing, packing and copying all stop when the run is cancelled", async () => {
  const checkout = checkoutOf(named("a.js"));
  const source = await checkout.load();
  const reason = new Error("cancelled");
  for (const work of [checkout.load, () => source.archive(""), () => source.copyTo(temporaryFolder())]) {
    await expect(withDeadline(60_000, AbortSignal.abort(reason), work)).rejects.toBe(reason);
  }
});

test("a deadline ends the hashing of a large file, and spares an app that waits behind it", async () => {
  const large = checkoutOf({ large: "" });
  truncateSync(join(large.root, "large"), 2 ** 31);
  const never = new AbortController().signal;
  const loads = [1, 2, 3].map(() => withDeadline(100, never, large.load).catch(({ code }) => code));
  loads.push(withDeadline(60_000, never, checkoutOf(named("a.js")).paths));
  expect(await Promise.all(loads)).toEqual(["TIMED_OUT", "TIMED_OUT", "TIMED_OUT", ["a.js"]]);
});
