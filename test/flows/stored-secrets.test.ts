// A command hides the secrets that its target holds, though its own inputs name none of them.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { CAN_RUN_POSTGRES } from "../support/postgres.js";
import { createWorld, fetchText, inFolder, PLATFORM_NAMES, sampleApp } from "../support/world.js";

const PRINT_PASSWORD = `const { password } = new URL(process.env.REPORTS_URL ?? process.env.DATABASE_URL);
console.log("signing in with " + password + " or " + decodeURIComponent(password));`;
const HIDDEN = "signing in with *** or ***";

test.for(PLATFORM_NAMES)("on %s, `logs` hides a connection string's password that stands alone", async (platform) => {
  const world = await createWorld({ platform, files: sampleApp({ beforeStart: PRINT_PASSWORD }) });
  const env = ["--env", "REPORTS_URL=postgres://app:Tr0ub%404dor@db.example.com/shop"];
  const promoted = await world.cli(["promote", ...env]);
  expect(promoted.exitCode, promoted.stderr).toBe(0);
  // Only Prisma does not give a value back.
  const { stdout, stderr } = await world.cli(["logs", ...(platform === "prisma" ? env : [])]);
  expect(stdout, stderr).toContain(HIDDEN);
});

test.skipIf(!CAN_RUN_POSTGRES)("no command shows the password of `local`'s database", async () => {
  const world = await createWorld({ platform: "local" });
  const poison = join(world.folder, "poison");
  const beforeStart = `${PRINT_PASSWORD} if (require("node:fs").existsSync(${JSON.stringify(poison)})) process.exit(1);`;
  world.repository.commit("main", sampleApp({ beforeStart }));
  const [first] = (await world.cli(["promote", "--database", "--json"])).envelope.result.apps;
  await world.cli(["promote", "--database", "--force"]);
  const { password } = new URL(await fetchText(`${first.url}/env/DATABASE_URL`));
  const smoke = `node -e "fetch(process.env.BRANCHLINE_URL + '/env/DATABASE_URL').then((reply) => reply.text()).then((url) => { process.env.DATABASE_URL = url; require('./print.js') })"`;
  writeFileSync(join(world.repository.root, "print.js"), PRINT_PASSWORD);
  const outputs = [await world.cli(["restart", "--smoke-command", smoke])];
  writeFileSync(poison, "");
  for (const args of [
    ["logs"],
    ["logs", "--to", first.deploymentId],
    ["restart"],
    ["rollback"],
    ["promote", "--force"],
  ]) {
    outputs.push(await world.cli(args));
  }
  for (const { stdout, stderr } of outputs) {
    expect(stdout + stderr).toContain(HIDDEN);
    expect(stdout + stderr).not.toContain(password);
  }
});

test("on `local`, one app's log hides another app's secret, but not a former commit", async () => {
  const key = "sk-live-4f9a8b7c6d5e";
  const files = {
    ...inFolder("api", sampleApp()),
    ...inFolder("web", sampleApp({ beforeStart: `console.log("got ${key}");` })),
  };
  const world = await createWorld({ platform: "local", apps: [], files });
  const api = ["promote", "--app", "api", "--path", "api"];
  const commit = world.repository.head("main");
  await world.cli([...api, "--env", `API_KEY=${key}\nSHA={{branchline.commit}}`]);
  await world.cli([...api, "--env", "API_KEY=rotated-since\nSHA=none"]);
  await world.cli(["promote", "--app", "web", "--path", "web"]);
  const { stdout, stderr } = await world.cli(["logs", "--app", "web"]);
  expect(stdout, stderr).toContain("got ***");
  expect(stderr).toContain(commit.slice(0, 7));
  expect((await world.cli(["status", "--json"])).stdout).toContain(commit);
});
