// Takes a change through its whole life on a real platform, and fetches the address at each step.
// It ends with a table of what the fakes assume of that platform, each held or broken.
//
//   node scripts/canary.mjs <platform> [flags for branchline]
//
// It needs the platform's token variable, a project called `branchline-canary`, GITHUB_REPOSITORY and GITHUB_TOKEN.
// The commits go to GitHub, since Partiri builds from there and a Deployment must name a commit that GitHub has.
// It imports no library, so that none runs beside the tokens.
import assert from "node:assert/strict";
import { execFileSync, spawn } from "node:child_process";
import { randomUUID } from "node:crypto";
import { once } from "node:events";
import { appendFileSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { appFiles, ask } from "./canary/app.mjs";
import { Assumptions, within } from "./canary/assumptions.mjs";
import { partiri } from "./canary/partiri.mjs";
import { prisma } from "./canary/prisma.mjs";
import { railway } from "./canary/railway.mjs";

const PROJECT = "branchline-canary";
const CLI = join(process.env.BRANCHLINE_DIST ?? join(import.meta.dirname, "../dist"), "cli.js");
const VANISHING_MS = 120_000;

const [platform, ...flags] = process.argv.slice(2);
const { GITHUB_SERVER_URL = "https://github.com", GITHUB_REPOSITORY, GITHUB_TOKEN } = process.env;
if (!platform || !GITHUB_REPOSITORY || !GITHUB_TOKEN) {
  console.error("Usage: GITHUB_REPOSITORY=… GITHUB_TOKEN=… node scripts/canary.mjs <platform> [flags]");
  process.exit(2);
}

const { values: given } = parseArgs({ args: flags, options: { "api-url": { type: "string" } }, strict: false });
const host = { railway, prisma, partiri }[platform]?.(given["api-url"]) ?? { assumptions: {} };
const assumptions = new Assumptions(host.assumptions);
/** Each step's report and log, by its title. */
const runs = {};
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
  const files = { ...appFiles(version), ...host.files };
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

async function branchline(command, branch) {
  const target = ["--platform", platform, "--project", PROJECT, "--production-branch", trunk, "--branch", branch];
  const args = [CLI, command, ...target, "--json", ...(host.flags ?? []), ...flags];
  const child = spawn(process.execPath, args, { cwd: folder, stdio: ["ignore", "pipe", "pipe"] });
  let [json, log] = ["", ""];
  child.stdout.setEncoding("utf8").on("data", (text) => {
    json += text;
  });
  child.stderr.setEncoding("utf8").on("data", (text) => {
    log += text;
    process.stderr.write(text);
  });
  await once(child, "close");
  const envelope = JSON.parse(json);
  assert.ok(!envelope.error, `\`${command}\` failed with ${envelope.error?.code}.`);
  return { ...envelope, app: envelope.result.apps[0], log };
}

async function pageAt(url) {
  const reply = await ask(url);
  return reply.ok ? reply.text() : `HTTP ${reply.status}`;
}

async function step(title, command, branch, expected) {
  runs[title] = await branchline(command, branch);
  const { outcome, app } = runs[title];
  const url = app?.url;
  assert.equal(outcome, expected.outcome, `${title}: the outcome is ${outcome}, not ${expected.outcome}.`);
  assert.equal(url, expected.url ?? url, `${title}: the address moved from ${expected.url} to ${url}.`);
  const page = await pageAt(url);
  assert.equal(page, expected.page, `${title}: ${url} serves "${page.slice(0, 80)}", not "${expected.page}".`);
  await assumptions.checkAfter(title, runs);
  assert.notEqual(await host.hasDatabase?.(runs[title], runs), false, `${title}: the app does not have its database.`);
  console.log(`${title}: ${outcome}, and ${url} serves it`);
  return url;
}

async function live() {
  const url = await step("Preview", "deploy", change, { outcome: "deployed", page: pushVersion(change) });
  const page = pushVersion(change);
  await step("Push", "deploy", change, { outcome: "deployed", page, url });
  await step("Re-run", "deploy", change, { outcome: "unchanged", page, url });
  git("push", "--quiet", remote, `HEAD:refs/heads/${trunk}`);
  const production = await step("Promote", "promote", trunk, { outcome: "promoted", page });

  runs.Teardown = await branchline("teardown", change);
  const { outcome } = runs.Teardown;
  assert.equal(outcome, "removed", `Teardown: the outcome is ${outcome}, not removed.`);
  const isGone = async () => (await pageAt(url).catch(String)) !== page;
  // The next run's teardown finishes what is pending.
  const { pending } = runs.Teardown.result;
  assert.ok((await within(VANISHING_MS, isGone)) || pending, `Teardown: ${url} still serves the preview.`);
  assert.equal(await pageAt(production), page, "Teardown: production stopped serving.");
  await assumptions.checkAfter("Teardown", runs);
  console.log(`Teardown: removed, ${pending ? `but for ${pending.join(", ")}` : `and ${url} is gone`}`);
}

function fail(error) {
  console.error(`The canary failed. ${error.message}`);
  process.exitCode = 1;
}

try {
  git("init", "--quiet");
  // A dead token or a missing project stops the run here, before anything is pushed.
  const { result } = await branchline("teardown", change);
  await host.prepare?.(result.project);
  checkOutTrunk();
  await live().catch(async (error) => {
    fail(error);
    await branchline("teardown", change);
  });
  git("push", "--quiet", "--delete", remote, `refs/heads/${change}`);
} catch (error) {
  fail(error);
} finally {
  rmSync(folder, { recursive: true, force: true, maxRetries: 5 });
}

const table = `\n${assumptions.table()}\n`;
console.log(table);
if (process.env.GITHUB_STEP_SUMMARY) appendFileSync(process.env.GITHUB_STEP_SUMMARY, table);
