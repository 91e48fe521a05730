import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { afterEach, expect, test, vi } from "vitest";
import { onCleanup, removeFolder, temporaryFolder } from "../support/cleanup.js";

afterEach(() => vi.unstubAllEnvs());

/** The example as it is, in a folder whose `next/cache` notes what it is asked to clear. */
async function call(secret, authorization, body = { tags: ["products"], paths: ["/"] }) {
  const folder = temporaryFolder();
  onCleanup(() => removeFolder(folder));
  const next = join(folder, "node_modules/next");
  mkdirSync(next, { recursive: true });
  writeFileSync(join(next, "package.json"), JSON.stringify({ type: "module", exports: { "./cache": "./cache.js" } }));
  writeFileSync(
    join(next, "cache.js"),
    "export const cleared = [], revalidateTag = (it) => cleared.push(it), revalidatePath = revalidateTag;",
  );
  writeFileSync(
    join(folder, "route.ts"),
    `${readFileSync("examples/nextjs-purge/route.ts")}export { cleared } from "next/cache";`,
  );
  const { POST, cleared } = await import(pathToFileURL(join(folder, "route.ts")).href);

  vi.stubEnv("PURGE_TOKEN", secret);
  const reply = await POST(
    new Request("http://localhost/", { method: "POST", headers: { authorization }, body: JSON.stringify(body) }),
  );
  return { status: reply.status, cleared };
}

test.sequential("the right token clears the tags and paths", async () => {
  expect(await call("s3cret", "Bearer s3cret")).toEqual({ status: 200, cleared: ["products", "/"] });
});

test.sequential.each([
  ["s3cret", "Bearer wrong"],
  [undefined, "Bearer undefined"],
  ["", "Bearer "],
])("with the secret %j, %j is refused", async (secret, authorization) => {
  expect(await call(secret, authorization)).toEqual({ status: 401, cleared: [] });
});

test.sequential("a body of another shape clears nothing", async () => {
  expect(await call("s3cret", "Bearer s3cret", { tags: ["a"], paths: "/" })).toEqual({ status: 400, cleared: [] });
});
