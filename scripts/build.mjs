// Builds dist/: one ncc bundle, and a two-line starter for each way into it.
// Its script is not named `build`: npm would then install every devDependency for whoever installs the CLI from Git.
import { execFileSync } from "node:child_process";
import { renameSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";

const STARTERS = { "index.js": "action", "post.js": "post", "cli.js": "cli", "daemon.js": "daemon" };
const ncc = createRequire(import.meta.url).resolve("@vercel/ncc/dist/ncc/cli.js");

rmSync("dist", { recursive: true, force: true });
execFileSync(process.execPath, [ncc, "build", "src/entry/index.ts", "-o", "dist", "--license", "licenses.txt", "-q"], {
  stdio: "inherit",
});
renameSync("dist/index.js", "dist/bundle.js");

for (const [file, entry] of Object.entries(STARTERS)) {
  const starter = `#!/usr/bin/env node\nimport { ${entry} } from "./bundle.js";\nawait ${entry}(import.meta.url);\n`;
  writeFileSync(`dist/${file}`, starter, { mode: 0o755 });
}
