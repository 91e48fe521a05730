import { lstatSync, readdirSync, readFileSync, readlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { temporaryFolder } from "../support/cleanup.js";
import { checkoutOf, named, unpack, writeFiles } from "./checkout.js";

test("a link is left out if it leads out of the tree, nowhere, into .git or to an ignored file", async () => {
  const outside = writeFiles(temporaryFolder(), named("id_rsa"));
  const checkout = checkoutOf(
    {
      ".gitignore": ".env",
      ...named(".env", ".git/config", "../neighbour.txt"),
      absolute: { link: join(outside, "id_rsa") },
      relative: { link: "../neighbour.txt" },
      folder: { link: outside },
      chained: { link: "folder/id_rsa" },
      dangling: { link: "gone" },
      loop: { link: "loop" },
      git: { link: ".git/config" },
      env: { link: ".env" },
    },
    { watch: ["folder/**", "folder/id_rsa", "../*.txt"] },
  );
  const source = await checkout.load();
  const copy = temporaryFolder();
  await source.copyTo(copy);
  expect(readdirSync(copy)).toEqual([".gitignore"]);
  expect(readdirSync((await unpack(source)).folder)).toEqual([".gitignore"]);
});

test("a dependency's path does not lead out of the tree either", async () => {
  const dependencies = { near: "file:../neighbour", linked: "file:./linked" };
  const files = { "package.json": JSON.stringify({ dependencies }), linked: { link: "../neighbour" } };
  expect(await checkoutOf({ ...files, ...named("../neighbour/a.js") }).paths()).toEqual(["package.json"]);
});

test("a link inside the app stays a link, and becomes relative", async () => {
  const checkout = checkoutOf(named("lib/a.js"));
  writeFiles(checkout.root, { "bin/a": { link: join(checkout.root, "lib/a.js") } });
  const { folder } = await unpack(await checkout.load());
  expect(readlinkSync(join(folder, "bin/a"))).toBe("../lib/a.js");
});

test("a link out of the app brings its target, which counts as content", async () => {
  const files = { "web/assets": { link: "../shared" }, ...named("shared/logo.svg", "other/a.js") };
  const checkout = checkoutOf(files, { app: "web" });
  const source = await checkout.load();

  const { folder, read } = await unpack(source, "web");
  expect(lstatSync(join(folder, "assets")).isDirectory()).toBe(true);
  expect(read("assets/logo.svg")).toBe("shared/logo.svg");
  const copy = temporaryFolder();
  await source.copyTo(copy);
  expect(readFileSync(join(copy, "web/assets/logo.svg"), "utf8")).toBe("shared/logo.svg");

  expect(await checkout.notices({ "other/a.js": "new" })).toBe(false);
  expect(await checkout.notices({ "shared/logo.svg": "new" })).toBe(true);
});

test("a link to a folder that holds it cannot be packed, and says so", async () => {
  const source = await checkoutOf({ "web/up": { link: ".." }, "web/a.js": "" }, { app: "web" }).load();
  await expect(source.archive("web")).rejects.toMatchObject({
    code: "USAGE_ERROR",
    message: expect.stringContaining("`web/up`"),
  });
});
