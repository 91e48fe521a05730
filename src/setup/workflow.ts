// The workflow that `init` writes.

import { stringify } from "yaml";
import { problems, refuse } from "../errors/error.js";
import type { Platform } from "../platforms/platform.js";
import type { RepositoryFacts } from "./detect.js";

const ACTION = "OWNER/branchline@v1";
export const PREVIEW_LABEL = "preview";

export interface Setup extends RepositoryFacts {
  platform: Platform;
  productionBranch: string;
  project: string | undefined;
  /** From the repository's root, for a single app that is not there. */
  path: string | undefined;
}

/** The step's inputs that name the project and its apps, as a run takes them. */
export function appInputsOf({ project, path, apps }: Setup): { project?: string; path?: string; apps?: string } {
  const entries = apps.map((app) => [app.name, { path: app.path }]);
  return { project, path, apps: apps.length > 0 ? toYaml(Object.fromEntries(entries)) : undefined };
}

export function writeWorkflow(setup: Setup): string {
  refuseExpressions([setup.productionBranch, ...Object.values(appInputsOf(setup))]);
  const { platform, usesLfs, hasSubmodules } = setup;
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
    { uses: ACTION, with: { platform: platform.name, ...ownInputsOf(setup), ...appInputsOf(setup) } },
  ];
  return toYaml({ ...headOf(setup), jobs: { deploy: { "runs-on": "ubuntu-latest", steps } } });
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
      workflow_dispatch: null,
    },
    permissions: { contents: "read", "pull-requests": "write", deployments: "write" },
  };
}

function ownInputsOf({ platform, productionBranch }: Setup): object {
  // The address is of no use outside the job, so it gets no comment and no Deployment.
  if (platform.hostsOnThisMachine) return { "github-token": "" };
  return {
    token: `\${{ secrets.${platform.tokenVariables[0]} }}`,
    "production-branch": productionBranch,
    "promote-on": "push",
    ...(platform.setUp.chargesForPreviews && { "allow-paid-previews": true, label: PREVIEW_LABEL }),
  };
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
