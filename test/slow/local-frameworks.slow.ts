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

it.each([
  ["Express", EXPRESS],
  ["Next.js", NEXT],
])("`branchline deploy` with no flags serves an app made with %s", async (name, files) => {
  const { root } = createRepository(files);
  const home = join(temporaryFolder(), "home");
  onCleanup(() => closeRouters(home));
  const env = { ...userEnvironment(), BRANCHLINE_HOME: home };

  const { exitCode, stdout, stderr } = await new BundleProcess("cli", ["deploy"], root, env).exit;
  expect(exitCode, stdout + stderr).toBe(0);
  expect(await fetchText(/http:\/\/127\.0\.0\.1:\d+/.exec(stdout)?.[0])).toContain(`Hello from ${name}`);
});
