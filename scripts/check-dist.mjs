// Fails when the committed dist/ is not what the source builds. Git's status also sees files that are new.
import { execFileSync } from "node:child_process";
import "./build.mjs";

const changes = execFileSync("git", ["status", "--porcelain", "--", "dist"], { encoding: "utf8" });
if (changes) {
  console.error(`dist/ is stale. Run \`npm run bundle\` and commit it.\n${changes}`);
  process.exit(1);
}
