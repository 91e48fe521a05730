import { existsSync } from "node:fs";
import { z } from "zod";
import { hasCode, isInterruption, toBranchlineError } from "../errors/error.js";
import type { Call, GitHub } from "../github/client.js";
import { isEmbedded } from "../platforms/index.js";
import type { Finding, ProjectHost } from "../platforms/platform.js";
import type { AppIntent } from "../platforms/target.js";
import { loadContent } from "../release/content.js";
import type { Outcome, ProjectSource } from "../report/report.js";
import { resolveAllApps, resolveApps } from "../resolve/apps.js";
import { nameNewProject } from "../resolve/project.js";
import { findHome } from "../resolve/site.js";
import type { Run } from "../run/run.js";

const SOURCES: Record<ProjectSource, string> = {
  explicit: "the `project` input",
  "platform-mapping": "the platform's own tie to this token or repository",
  remembered: "the record of an earlier run",
  "package-name": "its name, which is the package's or the repository's",
  created: "being created",
};

const GITHUB_CHECKS: (Call & { use: string })[] = [
  { route: "GET /pulls", needs: "pull-requests: write", use: "the comment" },
  { route: "GET /deployments", needs: "deployments: write", use: "ordering, rollback and Deployments" },
  { route: "GET /branches", needs: "contents: read", use: "comparing commits and `sweep`" },
];

export async function doctor(run: Run): Promise<Outcome> {
  const findings: Finding[] = [];
  run.draft.result.findings = findings;
  const onGitHub = examineGitHub(run.github);
  try {
    const platform = await run.connect();
    findings.push(...(await platform.examine()));
    const home = await findHome(run);
    if (home) {
      const { name, id, source } = home.project;
      findings.push({
        level: "ok",
        subject: "Project",
        text: `\`${name}\` (${id}), found by ${SOURCES[source]} (${source}).`,
      });
      const names = (await resolveAllApps(run, home.host)).map((app) => app.name);
      findings.push(...(await home.host.examine(names, await intentsOf(run, home.host))));
    } else {
      const text = `None matches. The first deploy will create \`${await nameNewProject(run, platform)}\`.`;
      findings.push({ level: "warning", subject: "Project", text, fix: "To use one that exists, set `project`." });
    }
  } finally {
    findings.push(...examineVariables(run), ...(await onGitHub));
  }
  return "ok";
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

function examineVariables({ apps, definition }: Run): Finding[] {
  const variables = isEmbedded(definition) ? [] : apps.flatMap((app) => [...app.declared]);
  const names = new Set(
    variables.flatMap(([name, { value }]) => (/\b(localhost|127\.0\.0\.1)\b/.test(value) ? name : [])),
  );
  return [...names].map((name) => ({
    level: "warning",
    subject: "Variables",
    text: `\`${name}\` is declared with a localhost address, which on ${definition.title} is the app's own container.`,
    fix: "In `env` or `env-file`, give it the address that the deployed app should use.",
  }));
}

/** GitHub tells of a write permission only when it is used, and `doctor` writes nothing. */
async function examineGitHub(github: GitHub | undefined): Promise<Finding[]> {
  const subject = "GitHub";
  if (!github) {
    const text = "This run has no access to GitHub, so it keeps no comment and no records.";
    return [{ level: "warning", subject, text, fix: "Pass `github-token` where you want them." }];
  }
  const check = async ({ use, ...call }: (typeof GITHUB_CHECKS)[number]): Promise<Finding> => {
    const [scope, level] = call.needs.split(": ");
    try {
      await github.request({ ...call, params: { per_page: 1 } }, z.unknown());
      const unproved = level === "write" ? ` \`${call.needs}\`, for ${use}, shows only at the first write.` : "";
      return { level: "ok", subject, text: `The token can read ${scope}.${unproved}` };
    } catch (error) {
      const { summary, why, fix } = toBranchlineError(error).details;
      const text = hasCode(error, "PERMISSION_DENIED")
        ? `The token lacks \`${call.needs}\`, which ${use} needs.`
        : `${summary} ${why}`;
      return { level: isInterruption(error) ? "warning" : "problem", subject, text, fix };
    }
  };
  return Promise.all(GITHUB_CHECKS.map(check));
}
