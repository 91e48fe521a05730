// The workflows that users get, and the changes that a user makes to them.

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { parse, stringify } from "yaml";
import type { Settings } from "../support/execution.js";
import type { World } from "../support/world.js";

export const WORKFLOW_FILE = ".github/workflows/deploy.yml";
export const ACTION = "acme/branchline@v1";
export const STEP_ID = "branchline";
export const LATER_STEP_ID = "later";

/** It keeps the outputs for the test, and prints what the app answers at `path`. It also follows a failure. */
const laterStep = (path: string) => ({
  id: LATER_STEP_ID,
  if: "${{ !cancelled() }}",
  env: { OUTPUTS: `\${{ toJSON(steps.${STEP_ID}.outputs) }}`, URL: `\${{ steps.${STEP_ID}.outputs.url }}` },
  run: `printenv OUTPUTS > "$OUTPUTS_FILE"\nif [ -n "$URL" ]; then curl --silent --show-error "$URL${path}"; echo; fi\n`,
});

export function fromReadme(): string {
  const [, workflow] = /^```yaml\n([\s\S]*?)^```/m.exec(readFileSync("README.md", "utf8"));
  return workflow;
}

export function fromExample(name: string): string {
  return readFileSync(`examples/workflows/${name}.yml`, "utf8");
}

export async function fromInit(world: World, platform: string): Promise<string> {
  const { exitCode, stderr } = await world.cli(["init", "--yes", "--platform", platform], { inputs: false });
  if (exitCode !== 0) throw new Error(`\`init\` failed:\n${stderr}`);
  return readFileSync(join(world.repository.root, WORKFLOW_FILE), "utf8");
}

/** Commits the workflow to `main`, with its owner, these inputs and a later step. An undefined input is removed. */
export function adopt(world: World, text: string, inputs: Settings, printedPath = "/"): void {
  const workflow = parse(text.replace(/(?<=uses: )\S+\/branchline@v1/, ACTION));
  const { steps } = workflow.jobs.deploy;
  const step = steps.find(({ uses }) => uses === ACTION);
  Object.assign(step, { id: STEP_ID, with: { ...step.with, ...inputs } });
  steps.push(laterStep(printedPath));
  world.repository.commit("main", { [WORKFLOW_FILE]: stringify(workflow, { lineWidth: 0, nullStr: "" }) });
}
