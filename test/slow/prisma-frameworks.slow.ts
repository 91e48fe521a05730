// Real frameworks, installed from the npm registry and built by a copy of the bundle that has no node_modules near it.
import { execFile } from "node:child_process";
import { cpSync, mkdirSync, readdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { promisify } from "node:util";
import { expect, test } from "vitest";
import { startPrismaStage } from "../fakes/prisma/stage.js";
import { onCleanup, temporaryFolder } from "../support/cleanup.js";
import { DIST } from "../support/context.js";
import { fetchText } from "../support/fetch-text.js";
import { REPOSITORY } from "../support/repository.js";

const TIMEOUT_MS = 600_000;

async function deploy(files: Record<string, string>) {
  const scratch = temporaryFolder();
  const checkout = join(scratch, "shop");
  for (const [path, text] of Object.entries({ ...files, ".env": "LEAKED=from-env-file" })) {
    mkdirSync(dirname(join(checkout, path)), { recursive: true });
    writeFileSync(join(checkout, path), text);
  }
  cpSync(DIST, join(scratch, "action/dist"), { recursive: true });
  const stage = await startPrismaStage({ checkout, repository: REPOSITORY, scratch, project: "shop", apps: [] });
  onCleanup(() => stage.close());

  const flags = Object.entries({ ...stage.inputs, env: "NEXT_PUBLIC_GREETING=hello" }).map(
    ([name, value]) => `--${name}=${value}`,
  );
  // npm needs the machine's settings to reach its registry, but the CLI must not take this for a workflow run.
  const machine = Object.entries(process.env).filter(
    ([name]) => !/^(GITHUB_|GH_|ACTIONS_|NODE_ENV|NODE_PATH)/.test(name),
  );
  const env = { ...Object.fromEntries(machine), ...stage.env, NEXT_TELEMETRY_DISABLED: "1" };
  const args = [join(scratch, "action/dist/cli.js"), "deploy", "--json", ...flags];
  const { stdout } = await promisify(execFile)(process.execPath, args, { cwd: checkout, env });

  const shipped = readdirSync(stage.fake.compute.deployments[0].folder ?? "", { recursive: true, encoding: "utf8" });
  expect(shipped.filter((path) => /(^|[\\/])\.(env|git$)/.test(path))).toEqual([]);
  return JSON.parse(stdout).result.apps[0].url;
}

test("a Hono app builds into an archive that starts and answers", { timeout: TIMEOUT_MS }, async () => {
  const url = await deploy({
    "package.json": JSON.stringify({ name: "shop", type: "module", dependencies: { hono: "4" } }),
    "src/index.ts": `import { Hono } from "hono";
      const { NEXT_PUBLIC_GREETING, LEAKED } = process.env;
      export default new Hono().get("/", (context) => context.json([NEXT_PUBLIC_GREETING, LEAKED, process.env.NODE_ENV]));`,
  });
  expect(JSON.parse(await fetchText(url))).toEqual(["hello", null, "production"]);
});

test("a Next.js app builds into an archive that starts and answers", { timeout: TIMEOUT_MS }, async () => {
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
