// `npm run lint:workflows`: actionlint and zizmor on our own workflows, and on every one that a user may copy or get from `init`.

import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { OWN_WORKFLOWS, USERS_WORKFLOWS } from "../test/examples/workflows.js";

type Command = [program: string, ...args: string[]];

const ACTIONLINT: Command = ["actionlint"];
// Without the strict flag, zizmor passes over a file that it cannot parse.
const ZIZMOR: Command = ["zizmor", "--offline", "--strict-collection", "--quiet", "--no-progress"];
const ZIZMOR_FOR_US: Command = [...ZIZMOR, "--config", ".github/zizmor.yml"];
const ZIZMOR_FOR_USERS: Command = [...ZIZMOR, "--config", "test/examples/zizmor.yml"];

/** Each is a linter, a step that it must refuse, and the rule that it must name. */
const KNOWN_FAULTS: [Command, string, string][] = [
  [ACTIONLINT, "run: echo ${{ github.head_ref }}", "[expression]"],
  // actionlint says nothing when it cannot find shellcheck.
  [ACTIONLINT, "run: rm $FILE", "[shellcheck]"],
  [ZIZMOR_FOR_US, "uses: actions/setup-node@v6", "[unpinned-uses]"],
  [ZIZMOR_FOR_USERS, "uses: actions/checkout@v7", "[artipacked]"],
  [ZIZMOR_FOR_USERS, "uses: someone/else@v1", "[unpinned-uses]"],
];

const folder = mkdtempSync(join(tmpdir(), "workflows-"));

function save(name: string, yaml: string): string {
  const file = join(folder, `${name.replace(/\.yml$/, "").replace(/\W+/g, "-")}.yml`);
  writeFileSync(file, yaml);
  return file;
}

function lint([program, ...args]: Command, files: string[]): { passed: boolean; report: string } {
  const { error, status, stdout, stderr } = spawnSync(program, [...args, ...files], { encoding: "utf8" });
  if (error)
    throw new Error(`${program} could not be started. CONTRIBUTING.md says how to install it. ${error.message}`);
  return { passed: status === 0, report: stdout + stderr };
}

function requireKnownFaultsFound(): void {
  for (const [command, step, rule] of KNOWN_FAULTS) {
    const yaml = `on: push\npermissions: {}\njobs:\n  bad:\n    runs-on: ubuntu-latest\n    steps:\n      - ${step}\n`;
    const { passed, report } = lint(command, [save("known fault", yaml)]);
    if (passed || !report.includes(rule)) {
      throw new Error(`${command[0]} did not report ${rule} for \`${step}\`. Is every linter installed?\n${report}`);
    }
  }
}

try {
  requireKnownFaultsFound();
  const own = OWN_WORKFLOWS.map(([path]) => path);
  // A page may show several workflows, so the name alone would not tell them apart.
  const users = USERS_WORKFLOWS.map(([name, yaml], index) => save(`${index} ${name}`, yaml));
  const failures = [
    lint(ACTIONLINT, [...own, ...users]),
    lint(ZIZMOR_FOR_US, [".github", "action.yml"]),
    lint(ZIZMOR_FOR_USERS, users),
  ].filter(({ passed }) => !passed);
  if (failures.length > 0) throw new Error(failures.map(({ report }) => report).join("\n"));
  console.log(`actionlint and zizmor pass ${own.length} workflows of ours and ${users.length} for users.`);
} catch (error) {
  console.error(error instanceof Error ? error.message : error);
  process.exitCode = 1;
} finally {
  rmSync(folder, { recursive: true });
}
