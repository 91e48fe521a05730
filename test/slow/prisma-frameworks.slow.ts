// Real frameworks, installed from the npm registry and built by a copy of the bundle that has no node_modules near it.
import { execFile } from "node:child_process";
import { cpSync, existsSync, mkdirSync, readdirSync, symlinkSync, writeFileSync } from "node:fs";
import { delimiter, dirname, join } from "node:path";
import { promisify } from "node:util";
import { expect, test } from "vitest";
import { TOOLS } from "../fakes/prisma/compute.js";
import { startPrismaFixture } from "../fakes/prisma/fixture.js";
import { onCleanup, temporaryFolder } from "../support/cleanup.js";
import { DIST } from "../support/context.js";
import { fetchText } from "../support/fetch-text.js";
import { REPOSITORY } from "../support/repository.js";
import { userEnvironment } from "./machine.js";

const HONO = {
  "package.json": JSON.stringify({ name: "shop", type: "module", dependencies: { hono: "4" } }),
  "src/index.ts": `import { Hono } from "hono";
    const { NEXT_PUBLIC_GREETING, LEAKED } = process.env;
    export default new Hono().get("/", (context) => context.json([NEXT_PUBLIC_GREETING, LEAKED, process.env.NODE_ENV]));`,
};

/** The machine's `PATH` with Bun or without, whatever is installed. */
function searchPath(path: string, hasBun: boolean) {
  const folders = path.split(delimiter).filter((folder) => !existsSync(join(folder, "bun")));
  const tools = temporaryFolder();
  if (hasBun) symlinkSync(join(TOOLS, "bun"), join(tools, "bun"));
  return [tools, ...folders].join(delimiter);
}

async function deploy(files: Record<string, string>, { hasBun = false } = {}) {
  const scratch = temporaryFolder();
  const checkout = join(scratch, "shop");
  for (const [path, text] of Object.entries({ ...files, ".env": "LEAKED=from-env-file" })) {
    mkdirSync(dirname(join(checkout, path)), { recursive: true });
    writeFileSync(join(checkout, path), text);
  }
  cpSync(DIST, join(scratch, "action/dist"), { recursive: true });
  const fixture = await startPrismaFixture({ checkout, repository: REPOSITORY, scratch, project: "shop", apps: [] });
  onCleanup(() => fixture.close());

  const flags = Object.entries({ ...fixture.inputs, env: "NEXT_PUBLIC_GREETING=hello" }).map(
    ([name, value]) => `--${name}=${value}`,
  );
  const machine = userEnvironment();
  const env = { ...machine, PATH: searchPath(machine.PATH, hasBun) };
  const args = [join(scratch, "action/dist/cli.js"), "deploy", "--json", ...flags];
  const { stdout } = await promisify(execFile)(process.execPath, args, { cwd: checkout, env });

  const shipped = readdirSync(fixture.fake.compute.deployments[0].folder ?? "", { recursive: true, encoding: "utf8" });
  expect(shipped.filter((path) => /(^|[\\/])\.(env|git$)/.test(path))).toEqual([]);
  return JSON.parse(stdout).result.apps[0].url;
}

test("a Hono app builds into an archive that starts and answers", async () => {
  const url = await deploy(HONO, { hasBun: true });
  expect(JSON.parse(await fetchText(url))).toEqual(["hello", null, "production"]);
});

test("without Bun, a Hono app fails with the step to add", async () => {
  const { code, stdout } = await deploy(HONO).catch((failure) => failure);
  expect(code).toBe(1);
  expect(JSON.parse(stdout).error).toMatchObject({ code: "BUILD_FAILED", fix: expect.stringContaining("setup-bun") });
});

test("a Next.js app needs no Bun to build into an archive that starts and answers", async () => {
  const dependencies = { next: "16", react: "19", "react-dom": "19" };
  const url = await deploy({
    "package.json": JSON.stringify({ name: "shop", scripts: { build: "next build" }, dependencies }),
    "app/layout.js": "export default function Layout({ children }) { return <html><body>{children}</body></html>; }",
    "app/page.js": `export default function Page() {
      return <p>{[process.env.NEXT_PUBLIC_GREETING, process.env.LEAKED ?? "clean"].join(" ")}</p>;
    }`,
    "app/api/route.js": "export const GET = (request) => new Response(new URL(request.url).search);",
    "public/robots.txt": "User-agent: *",
  });
  const page = await fetchText(url);
  expect(page).toContain("<p>hello clean</p>");
  expect(await fetchText(`${url}${/\/_next\/static\/[^"]+\.js/.exec(page)?.[0]}`)).not.toBe("");
  expect([await fetchText(`${url}/api?a=1`), await fetchText(`${url}/robots.txt`)]).toEqual(["?a=1", "User-agent: *"]);
});
