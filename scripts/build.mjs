// Builds dist/: one ncc bundle, and a two-line starter for each way into it.
// Its script is not named `build`: npm would then install every devDependency for whoever installs the CLI from Git.
import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";

const STARTERS = { "index.js": "action", "post.js": "post", "cli.js": "cli", "daemon.js": "daemon" };
const ncc = createRequire(import.meta.url).resolve("@vercel/ncc/dist/ncc/cli.js");

rmSync("dist", { recursive: true, force: true });
execFileSync(process.execPath, [ncc, "build", "src/entry/index.ts", "-o", "dist", "--license", "licenses.txt", "-q"], {
  stdio: "inherit",
});
renameSync("dist/index.js", "dist/bundle.js");

// Some libraries have Windows line ends, which Git would change in the copy that it stores.
for (const name of readdirSync("dist"))
  writeFileSync(`dist/${name}`, readFileSync(`dist/${name}`, "utf8").replaceAll("\r\n", "\n"));

for (const [file, entry] of Object.entries(STARTERS)) {
  const starter = `#!/usr/bin/env node\nimport { ${entry} } from "./bundle.js";\nawait ${entry}(import.meta.url);\n`;
  writeFileSync(`dist/${file}`, starter, { mode: 0o755 });
}
