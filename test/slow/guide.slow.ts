// Follows docs/guide.md as its reader does: the installed package, one shell, and the page's own commands.
import { exec } from "node:child_process";
import { readFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { promisify } from "node:util";
import { expect, test } from "vitest";
import { closeRouters } from "../fakes/local/fixture.js";
import { onCleanup, temporaryFolder } from "../support/cleanup.js";
import { packTarball, userEnvironment } from "./machine.js";

const END_OF_STEP = "--- end of step ---";
const AUTHOR = { NAME: "Test", EMAIL: "test@example.com" };

/** Each block of commands, with the excerpt of its output that follows it. */
const STEPS = [...readFileSync("docs/guide.md", "utf8").matchAll(/^```sh\n(.*?)^```\n(?:\n```text\n(.*?)^```)?/gms)];

/** Ports, commits, ids and times differ from run to run, and the page breaks long lines. */
const generalise = (text: string) =>
  text
    .replace(/:\d{4,5}\b/g, ":PORT")
    .replace(/\b(?:rel-[\da-f]+|[\da-f]{7})\b|(?<=add-city-)\w+/g, "ID")
    .replace(/\b[\d.]+ (?:s|min)\b/g, "TIME")
    .replace(/\s+/g, " ");

test.skipIf(process.platform === "win32")(
  "the guide's commands work, and print what it shows",
  async () => {
    const folder = temporaryFolder();
    const [prefix, home] = [join(folder, "prefix"), join(folder, "home")];
    onCleanup(() => closeRouters(home));
    const identity = Object.entries(AUTHOR).flatMap(([key, value]) =>
      ["AUTHOR", "COMMITTER"].map((role) => [`GIT_${role}_${key}`, value]),
    );
    const env = {
      ...userEnvironment(),
      ...Object.fromEntries(identity),
      PATH: [join(prefix, "bin"), userEnvironment().PATH].join(delimiter),
      npm_config_prefix: prefix,
      BRANCHLINE_HOME: home,
    };
    const commands = STEPS.map(([, block]) => `${block}echo "${END_OF_STEP}"\n`).join("");
    const script = `set -e\nexec 2>&1\n${commands.replace("github:OWNER/branchline", packTarball())}`;
    const { stdout, code } = await promisify(exec)(script, { cwd: folder, env, shell: "bash" }).catch(
      (failure) => failure,
    );
    expect(code, stdout).toBeUndefined();

    const outputs = stdout.split(END_OF_STEP);
    expect(STEPS.filter(([, , shown]) => shown).length).toBeGreaterThan(5);
    for (const [index, [, , shown = ""]] of STEPS.entries()) {
      for (const passage of shown.split("…")) expect(generalise(outputs[index])).toContain(generalise(passage).trim());
    }
  },
  300_000,
);
