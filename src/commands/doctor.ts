import { existsSync } from "node:fs";
import { join } from "node:path";
import { z } from "zod";
import { FORK_NEEDS_BASE } from "../config/load.js";
import { withholdsWrite } from "../config/workflow-files.js";
import { loadContent } from "../deploy/content.js";
import { hasCode, isInterruption, toBranchlineError } from "../errors/error.js";
import type { Call } from "../github/client.js";
import { type Finding, ok, type ProjectHost, warning } from "../platforms/platform.js";
import type { AppIntent } from "../platforms/target.js";
import { type CommandResult, combine, failure, withFacts } from "../report/result.js";
import { resolveAllApps, resolveApps } from "../resolve/apps.js";
import { findProject, nameNewProject, PROJECT_SOURCES } from "../resolve/project.js";
import { diagnoseProductionBranch } from "./production-branch.js";
import type { Run } from "./run.js";

const LOCALHOST = /\b(localhost|127\.0\.0\.1)\b/;
const OWN_HOST = /\{\{\s*apps\.\S+\.host\s*\}\}/;

const GITHUB_CHECKS: (Call & { use: string })[] = [
  { route: "GET /pulls", needs: "pull-requests: write", use: "the comment" },
  { route: "GET /deployments", needs: "deployments: write", use: "ordering, rollback and Deployments" },
  { route: "GET /branches", needs: "contents: read", use: "comparing commits and `sweep`" },
];
const STATUS_CHECK = {
  route: "GET /commits/{ref}/statuses",
  needs: "statuses: write",
  use: "`commit-status`",
} as const;

export async function doctor(run: Run): Promise<CommandResult> {
  const [result, ofBranch, onGitHub, ofJob] = await Promise.all([
    checkPlatform(run).catch(failure),
    diagnoseProductionBranch(run),
    checkGitHub(run),
    checkJobPermissions(run),
  ]);
  return combine(result, {
    findings: [...checkVariables(run), ...checkForks(run), ...ofBranch, ...onGitHub, ...ofJob],
  });
}

async function checkPlatform(run: Run): Promise<CommandResult> {
  const ofToken = (await (await run.connect()).check?.()) ?? [];
  return withFacts({ findings: ofToken }, async () => {
    const project = await findProject(run);
    if (!project) {
      const text = `None matches. The first deploy will create \`${await nameNewProject(run)}\`.`;
      return { outcome: "ok", findings: [warning("Project", text, "To use one that exists, set `project`.")] };
    }
    const { name, id, source, host } = project;
    const found = ok("Project", `\`${name}\` (${id}), ${PROJECT_SOURCES[source]}.`);
    return withFacts({ project, findings: [found] }, async () => {
      const names = (await resolveAllApps(run, host)).map((app) => app.name);
      return { outcome: "ok", findings: await host.check?.(names, await intentsOf(run, host)) };
    });
  });
}

/** As far as they are known: `doctor` needs no checkout, and no `app` in a project of several. */
async function intentsOf(run: Run, host: ProjectHost): Promise<AppIntent[]> {
  const unlessUnknown = (error: unknown): undefined => {
    if (!hasCode(error, "APP_AMBIGUOUS", "APP_NOT_FOUND", "USAGE_ERROR", "LIMIT_EXCEEDED")) throw error;
    return undefined;
  };
  const apps = (await resolveApps(run, host).catch(unlessUnknown)) ?? [];
  return Promise.all(
    apps.map(async (app) => ({
      app,
      variables: new Map([...app.declared].map(([name, { value }]) => [name, value])),
      source: existsSync(app.folder) ? (await loadContent(run, app).catch(unlessUnknown))?.source : undefined,
    })),
  );
}

function checkVariables({ apps, platform }: Run): Finding[] {
  const variables = platform.hostsOnThisMachine ? [] : apps.flatMap((app) => [...app.declared]);
  const names = new Set(
    // A list of allowed hosts has the app's own beside it.
    variables.flatMap(([name, { value }]) => (LOCALHOST.test(value) && !OWN_HOST.test(value) ? name : [])),
  );
  return [...names].map((name) => ({
    level: "warning",
    subject: "Variables",
    text: `\`${name}\` is declared with a localhost address, which on ${platform.title} is the app's own container.`,
    fix: "In `env` or `env-file`, give it the address that the deployed app should use.",
  }));
}

function checkForks({ inputs }: Run): Finding[] {
  const { message, fix } = FORK_NEEDS_BASE;
  return inputs["fork-previews"] && !inputs["base-environment"]
    ? [{ level: "problem", subject: "Forks", text: message, fix }]
    : [];
}

/** Anyone may read a public repository's statuses, so only the workflow's file can show that this job may not post one. */
async function checkJobPermissions({ inputs, workflow, repository }: Run): Promise<Finding[]> {
  const job = inputs["commit-status"] ? workflow?.job : undefined;
  if (!job || !(await withholdsWrite(join(repository.root, job.file), job.id, "statuses"))) return [];
  const text = `${job.file} does not give this job \`statuses: write\`, which \`commit-status\` needs.`;
  return [warning("GitHub", text, "Add `statuses: write` to the job's `permissions`, unless `github-token` has it.")];
}

/** GitHub tells of a write permission only when it is used, and `doctor` writes nothing. */
async function checkGitHub({ github, inputs, productionBranch }: Run): Promise<Finding[]> {
  const subject = "GitHub";
  if (!github) {
    const text = "This run has no access to GitHub, so it writes no comment and no Deployments.";
    return [warning(subject, text, "Pass `github-token` where you want them.")];
  }
  const check = async ({ use, ...call }: (typeof GITHUB_CHECKS)[number]): Promise<Finding> => {
    const [scope, level] = call.needs.split(": ");
    try {
      await github.request({ ...call, params: { ...call.params, per_page: 1 } }, z.unknown());
      const unproved = level === "write" ? ` \`${call.needs}\`, for ${use}, shows only at the first write.` : "";
      return ok(subject, `The token can read ${scope}.${unproved}`);
    } catch (error) {
      const { summary, why, fix } = toBranchlineError(error).details;
      const text = hasCode(error, "PERMISSION_DENIED")
        ? `The token lacks \`${call.needs}\`, which ${use} needs.`
        : `${summary} ${why}`;
      return { level: isInterruption(error) ? "warning" : "problem", subject, text, fix };
    }
  };
  const ofStatus = { ...STATUS_CHECK, params: { ref: productionBranch } };
  return Promise.all([...GITHUB_CHECKS, ...(inputs["commit-status"] ? [ofStatus] : [])].map(check));
}
