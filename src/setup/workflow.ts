// The workflow that `init` writes.

import { parse, stringify } from "yaml";
import type { InputName, RawInputs } from "../config/inputs/definition.js";
import { problems, refuse } from "../errors/error.js";
import type { Platform } from "../platforms/platform.js";
import type { AppSettings } from "./app-settings.js";
import type { Setting } from "./setting.js";

export const UNKNOWN_ACTION = "OWNER/branchline";
export const PREVIEW_LABEL = "preview";
/** GitHub delays schedules at the full hour. */
const EVERY_NIGHT = "17 3 * * *";
const ABOUT_SWEEP = `# This removes the previews that no event has reached. GitHub disables a public repository's whole workflow if it
# has a schedule and 60 days pass without activity, so a quiet one should sweep in another file.
`;
const SHARED_SECRETS =
  "# Every preview gets these too. Move a name from `env` to `env-production` if only production may have it.\n";
const STEP_INDENT = " ".repeat(8);
const ORDER: readonly InputName[] = [
  "build-command",
  "start-command",
  "database",
  "pre-deploy-command",
  "seed-command",
  "migrations",
  "health-path",
  "pages",
  "env",
  "env-preview",
  "env-production",
];

interface AppSetup extends AppSettings {
  name: string;
  /** From the repository's root, which is the empty path. */
  path: string;
}

export interface Setup {
  /** Branchline's own `owner/name`, if it is known. */
  action?: string;
  platform: Platform;
  productionBranch: string;
  project: string | undefined;
  apps: readonly AppSetup[];
  usesLfs: boolean;
  hasSubmodules: boolean;
}

export function writeWorkflow(setup: Setup): string {
  const { action = UNKNOWN_ACTION, platform, productionBranch, project, apps, usesLfs, hasSubmodules } = setup;
  refuseExpressions([productionBranch, project, ...apps.flatMap(({ name, path }) => [name, path])]);
  const checkout = {
    lfs: usesLfs || undefined,
    submodules: hasSubmodules ? "recursive" : undefined,
    // Branchline never asks Git for the remote, and the app's own commands may run in the job.
    "persist-credentials": false,
  };
  const steps = [
    { uses: "actions/checkout@v7", with: checkout },
    // Bun builds what goes to production, so it must not come from a cache that another workflow can write.
    ...(platform.setUp.needsBun ? [{ uses: "oven-sh/setup-bun@v2", with: { "no-cache": true } }] : []),
    { uses: `${action}@v1`, with: { platform: platform.name, ...ownInputsOf(setup), project } },
  ];
  // This only saves a runner, since Branchline skips other comments by itself.
  const condition = "github.event_name != 'issue_comment' || contains(github.event.comment.body, '/branchline')";
  const job = { if: platform.hostsOnThisMachine ? undefined : condition, "runs-on": "ubuntu-latest", steps };
  const secrets = settingsOf(setup).filter(({ input, secret, doubt }) => input === "env" && secret && !doubt);
  const env = Object.fromEntries(secrets.map(({ value, secret }) => [value, `\${{ secrets.${secret} }}`]));
  return [
    toYaml({ ...headOf(setup), jobs: { deploy: job } }).replace(/^ {2}schedule:$/m, `${indent(ABOUT_SWEEP, "  ")}$&`),
    indent(writeApps(apps), `${STEP_INDENT}  `),
    secrets.length > 0
      ? indent((platform.hostsOnThisMachine ? "" : SHARED_SECRETS) + toYaml({ env }), STEP_INDENT)
      : "",
  ].join("");
}

/** Returns the step's inputs as a run takes them, without those that need a secret. */
export function inputsOf({ platform, productionBranch, project, apps }: Setup): RawInputs {
  const known = apps.map((app) => ({ ...app, settings: app.settings.filter(({ secret }) => !secret) }));
  const inputs = Object.entries(parse(writeApps(known)) ?? {}).map(([name, value]) => [name, String(value)]);
  return { ...Object.fromEntries(inputs), platform: platform.name, "production-branch": productionBranch, project };
}

/** Returns the names of the repository's secrets that the workflow uses. */
export function secretsOf(setup: Setup): string[] {
  const ofApps = settingsOf(setup).flatMap(({ secret, doubt }) => (secret && !doubt ? secret : []));
  return [...new Set([...setup.platform.tokenVariables.slice(0, 1), ...ofApps])];
}

export function settingsOf({ apps }: Setup): Setting[] {
  return apps.flatMap(({ settings }) => settings);
}

function headOf({ platform, productionBranch }: Setup): object {
  if (platform.hostsOnThisMachine)
    return { name: "Try the pull request", on: "pull_request", permissions: { contents: "read" } };
  const labelling = platform.setUp.chargesForPreviews ? ["labeled", "unlabeled"] : [];
  return {
    name: "Deploy",
    on: {
      pull_request: { types: ["opened", "reopened", "synchronize", "closed", ...labelling] },
      // A filter is a pattern.
      push: { branches: [productionBranch.replace(/^!|\+/g, "\\$&")] },
      issue_comment: { types: ["created"] },
      schedule: [{ cron: EVERY_NIGHT }],
      workflow_dispatch: null,
    },
    permissions: { contents: "read", "pull-requests": "write", deployments: "write" },
  };
}

function ownInputsOf({ platform, productionBranch }: Setup): object {
  // The address is of no use outside the job, so it gets no comment and no Deployment.
  if (platform.hostsOnThisMachine) return { "github-token": "", "production-branch": productionBranch };
  return {
    token: `\${{ secrets.${platform.tokenVariables[0]} }}`,
    "production-branch": productionBranch,
    "promote-on": "push",
    ...(platform.setUp.chargesForPreviews && { "allow-paid-previews": true, label: PREVIEW_LABEL }),
  };
}

function writeApps(apps: readonly AppSetup[]): string {
  const [only] = apps;
  if (only && apps.length === 1) return (only.path ? toYaml({ path: only.path }) : "") + writeSettings(only.settings);
  const isOfStep = ({ input }: Setting): boolean => input === "database";
  const ofStep = apps.flatMap(({ settings }) => settings.filter(isOfStep));
  const entries = apps.map(({ name, path, settings }) => {
    const own = writeSettings(settings.filter((each) => !isOfStep(each)));
    return toYaml({ [name]: { path } }) + indent(own, "  ");
  });
  const database = ofStep.find(({ doubt }) => !doubt) ?? ofStep[0];
  return writeSettings(database ? [database] : []) + toYaml({ apps: entries.join("") });
}

/** A line that is in doubt becomes a comment, below its reason. */
function writeSettings(settings: readonly Setting[]): string {
  const blocks = ORDER.map((input) => {
    const lines = settings.filter((each) => each.input === input);
    const isInDoubt = lines.every(({ doubt }) => doubt);
    const values = lines.map(({ value, doubt }) => (doubt && !isInDoubt ? `# ${doubt}\n# ${value}` : value)).join("\n");
    const value = input.startsWith("env") ? `${values}\n` : input === "database" || values;
    const block = lines.length > 0 ? toYaml({ [input]: value }) : "";
    const reasons = [...new Set(lines.map(({ doubt }) => `${doubt}\n`))];
    return isInDoubt ? indent(reasons.join("") + block, "# ") : block;
  });
  return blocks.join("");
}

function indent(text: string, prefix: string): string {
  return text.replace(/^(?=[^\n])/gm, prefix);
}

function toYaml(value: object): string {
  return stringify(value, { lineWidth: 0, nullStr: "" });
}

/** GitHub would evaluate it, with the workflow's secrets in reach. */
function refuseExpressions(values: readonly (string | undefined)[]): void {
  const holdsOne = values.some((value) => value?.includes("${{"));
  refuse(
    "USAGE_ERROR",
    "the repository",
    problems([
      [
        holdsOne,
        "The name of a branch, project, app or folder holds `${{`, which GitHub reads as an expression.",
        "Rename it, or write the workflow by hand.",
      ],
    ]),
  );
}
