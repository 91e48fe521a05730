// Takes a change through its whole life on a real platform, and fetches the address at each step.
//
//   node scripts/canary.mjs <platform> [flags for branchline]
//
// It needs the platform's token variable, a project called `branchline-canary`, GITHUB_REPOSITORY and GITHUB_TOKEN.
// The commits go to GitHub, since Partiri builds from there and a Deployment must name a commit that GitHub has.
// It imports no library, so that none runs beside the tokens.
import assert from "node:assert/strict";
import { execFileSync, spawnSync } from "node:child_process";
import { randomUUID } from "node:crypto";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout as delay } from "node:timers/promises";

const PROJECT = "branchline-canary";
const CLI = join(process.env.BRANCHLINE_DIST ?? join(import.meta.dirname, "../dist"), "cli.js");
const VANISHING_MS = 120_000;

const [platform, ...flags] = process.argv.slice(2);
const { GITHUB_SERVER_URL = "https://github.com", GITHUB_REPOSITORY, GITHUB_TOKEN } = process.env;
if (!platform || !GITHUB_REPOSITORY || !GITHUB_TOKEN) {
  console.error("Usage: GITHUB_REPOSITORY=… GITHUB_TOKEN=… node scripts/canary.mjs <platform> [flags]");
  process.exit(2);
}

const remote = `${GITHUB_SERVER_URL}/${GITHUB_REPOSITORY}.git`;
// The names are fixed, so that a run removes whatever a killed one left.
const [trunk, change] = ["production", "change"].map((name) => `canary/${platform}/${name}`);
const folder = mkdtempSync(join(tmpdir(), "canary-"));

function git(...args) {
  const settings = [
    "user.name=Branchline canary",
    "user.email=canary@example.com",
    "credential.helper=",
    'credential.helper=!f() { echo username=x-access-token; echo "password=$GITHUB_TOKEN"; }; f',
  ].flatMap((setting) => ["-c", setting]);
  return execFileSync("git", [...settings, ...args], { cwd: folder, encoding: "utf8" }).trim();
}

/** Pushes an app that answers with a text never used before, and returns that text. */
function pushVersion(branch) {
  const version = randomUUID();
  const scripts = { build: "node --check server.js", start: "node server.js" };
  const files = {
    "package.json": JSON.stringify({ name: "canary", main: "server.js", scripts }),
    "server.js": `require("node:http").createServer((_, reply) => reply.end("${version}")).listen(process.env.PORT);`,
  };
  for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), `${text}\n`);
  git("add", ".");
  git("commit", "--quiet", "--message", `Serve ${version}`);
  git("push", "--quiet", "--force", remote, `HEAD:refs/heads/${branch}`);
  return version;
}

function checkOutTrunk() {
  if (!git("ls-remote", remote, `refs/heads/${trunk}`)) return void pushVersion(trunk);
  git("pull", "--quiet", "--ff-only", remote, `refs/heads/${trunk}`);
}

function branchline(command, branch) {
  const target = ["--platform", platform, "--project", PROJECT, "--production-branch", trunk, "--branch", branch];
  const options = { cwd: folder, encoding: "utf8", stdio: ["ignore", "pipe", "inherit"] };
  const { stdout } = spawnSync(process.execPath, [CLI, command, ...target, "--json", ...flags], options);
  const { outcome, error, result } = JSON.parse(stdout);
  assert.ok(!error, `\`${command}\` failed with ${error?.code}.`);
  return { outcome, url: result.apps[0]?.url };
}

async function pageAt(url) {
  const reply = await fetch(url, { headers: { connection: "close" }, signal: AbortSignal.timeout(60_000) });
  return reply.ok ? reply.text() : `HTTP ${reply.status}`;
}

async function step(title, command, branch, expected) {
  const { outcome, url } = branchline(command, branch);
  assert.equal(outcome, expected.outcome, `${title}: the outcome is ${outcome}, not ${expected.outcome}.`);
  assert.equal(url, expected.url ?? url, `${title}: the address moved from ${expected.url} to ${url}.`);
  const page = await pageAt(url);
  assert.equal(page, expected.page, `${title}: ${url} serves "${page.slice(0, 80)}", not "${expected.page}".`);
  console.log(`${title}: ${outcome}, and ${url} serves it`);
  return url;
}

async function awaitGone(url, page) {
  const endsAt = Date.now() + VANISHING_MS;
  while ((await pageAt(url).catch(String)) === page) {
    assert.ok(Date.now() < endsAt, `Teardown: ${url} still serves the preview.`);
    await delay(2000);
  }
}

async function live() {
  const url = await step("Preview", "deploy", change, { outcome: "deployed", page: pushVersion(change) });
  const page = pushVersion(change);
  await step("Push", "deploy", change, { outcome: "deployed", page, url });
  await step("Re-run", "deploy", change, { outcome: "unchanged", page, url });
  git("push", "--quiet", remote, `HEAD:refs/heads/${trunk}`);
  const production = await step("Promote", "promote", trunk, { outcome: "promoted", page });

  const { outcome } = branchline("teardown", change);
  assert.equal(outcome, "removed", `Teardown: the outcome is ${outcome}, not removed.`);
  await awaitGone(url, page);
  assert.equal(await pageAt(production), page, "Teardown: production stopped serving.");
  console.log(`Teardown: removed, and ${url} is gone`);
}

function fail(error) {
  console.error(`The canary failed. ${error.message}`);
  process.exitCode = 1;
}

try {
  git("init", "--quiet");
  // A dead token or a missing project stops the run here, before anything is pushed.
  branchline("teardown", change);
  checkOutTrunk();
  await live().catch((error) => {
    fail(error);
    branchline("teardown", change);
  });
  git("push", "--quiet", "--delete", remote, `refs/heads/${change}`);
} catch (error) {
  fail(error);
} finally {
  rmSync(folder, { recursive: true, force: true, maxRetries: 5 });
}
