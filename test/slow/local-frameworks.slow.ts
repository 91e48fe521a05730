// These install real frameworks, so they need the npm registry.
import { join } from "node:path";
import { expect, it } from "vitest";
import { closeRouters } from "../fakes/local/fixture.js";
import { onCleanup, temporaryFolder } from "../support/cleanup.js";
import { fetchText } from "../support/fetch-text.js";
import { BundleProcess } from "../support/process.js";
import { createRepository } from "../support/repository.js";
import { userEnvironment } from "./machine.js";

const EXPRESS = {
  "package.json": JSON.stringify({ name: "shop", dependencies: { express: "5" } }),
  "index.js": `require("express")()
  .get("/", (_request, response) => response.send("Hello from Express"))
  .listen(process.env.PORT ?? 3000);`,
};

const NEXT = {
  "package.json": JSON.stringify({
    name: "shop",
    scripts: { build: "next build", start: "next start" },
    dependencies: { next: "16", react: "19", "react-dom": "19" },
  }),
  "app/layout.js": "export default function Layout({ children }) { return <html><body>{children}</body></html>; }",
  "app/page.js": "export default function Page() { return <h1>Hello from Next.js</h1>; }",
};

const VITE = {
  "package.json": JSON.stringify({ name: "shop", scripts: { build: "vite build" }, devDependencies: { vite: "7" } }),
  "index.html": '<title>Hello from Vite</title><script type="module" src="/main.ts"></script>',
  "main.ts": "const name: string = 'shop'; console.log(name);",
};

/** Answers with the name and major version of the package manager that started it. */
const startedBy = (packageManager: string) => ({
  "package.json": JSON.stringify({ name: "shop", packageManager, scripts: { start: "node index.js" } }),
  "index.js": `const manager = process.env.npm_config_user_agent.split(".")[0].replace("/", " ");
require("node:http").createServer((_, response) => response.end("Hello from " + manager)).listen(process.env.PORT, "127.0.0.1");`,
});

it.each([
  ["Vite", VITE],
  ["pnpm 9", startedBy("pnpm@9.15.9")],
  ["yarn 1", startedBy("yarn@1.22.22")],
  ["yarn 4", startedBy("yarn@4.5.0")],
  ["Express", EXPRESS],
  ["Next.js", NEXT],
])("`branchline deploy` with no flags serves an app made with %s", async (name, files) => {
  const { root } = createRepository(files);
  const home = join(temporaryFolder(), "home");
  onCleanup(() => closeRouters(home));
  const env = { ...userEnvironment(), BRANCHLINE_HOME: home };

  const { exitCode, stdout, stderr } = await new BundleProcess("cli", ["deploy"], root, env).exit;
  expect(exitCode, stdout + stderr).toBe(0);
  const page = await fetchText(/http:\/\/127\.0\.0\.1:\d+/.exec(stdout)?.[0]);
  expect(page).toContain(`Hello from ${name}`);
  expect(page).not.toContain("main.ts");
});
