import { type Finding, ok } from "../platform.js";
import type { AppIntent, AppSettings } from "../target.js";
import type { PartiriApi } from "./api.js";
import { findDrift } from "./config-file.js";
import type { ProjectClient } from "./project-client.js";
import { isDurable, isPaused } from "./service.js";
import { buildsRepository } from "./service-spec.js";

type Rule = [applies: unknown, level: Finding["level"], subject: string, text: string, fix: string];

export async function checkToken(api: PartiriApi): Promise<Finding[]> {
  const workspaces = await api.workspaces();
  const balances = await Promise.all(
    workspaces.map(async ({ id, name }): Promise<Finding[]> => {
      const balance = await api.balance(id);
      if (!balance) return [];
      const text = `${name} has ${balance.amount.toFixed(2)} ${balance.currency}.`;
      if (balance.amount > 0) return [ok("Balance", text)];
      return [{ level: "problem", subject: "Balance", text, fix: "Top it up in Partiri's dashboard." }];
    }),
  );
  const reach = workspaces.map(({ name }) => name).join(", ") || "no workspace";
  const text = `An API key that reaches ${reach}. It has its owner's rights, and loses them with that membership.`;
  return [ok("Token", text), ...balances.flat()];
}

export async function checkProject(
  project: ProjectClient,
  apps: readonly string[],
  intents: readonly AppIntent[],
): Promise<Finding[]> {
  const services = (await project.services()).filter((service) => isDurable(service) && apps.includes(service.name));
  const settingsOf = (id: string): AppSettings | undefined => intents.find(({ app }) => app.id === id)?.app.settings;
  return (await Promise.all(services.map(({ id }) => checkService(project, id, settingsOf(id))))).flat();
}

async function checkService(project: ProjectClient, id: string, declared: AppSettings | undefined): Promise<Finding[]> {
  const { service, jobs } = await project.snapshot(id);
  const { name, repository_url: url, repository_branch: branch } = service;
  const { productionBranch, options } = project.context;
  const native = await project.findNativePreviews(service);
  const onLocalhost = (service.env ?? []).filter(({ value }) => /\blocalhost\b|127\.0\.0\.1/.test(value));
  const rules: Rule[] = [
    [
      url && (branch !== productionBranch || !(await buildsRepository(project.context, url))),
      "problem",
      "Source",
      `${name} does not deploy this repository's branch ${productionBranch}.`,
      "Set `production-branch`, or change the service's source in Partiri's dashboard.",
    ],
    [
      service.maintenance_mode || isPaused(jobs),
      "problem",
      "Traffic",
      `${name} is paused or in maintenance mode, so no release can pass its health check.`,
      "Resume it in Partiri's dashboard.",
    ],
    [
      service.deploy_type === "webservice" && !service.health_check_path && !declared?.healthPath,
      "warning",
      "Health check",
      `${name} has none, so an unhealthy release takes traffic before Branchline can probe it.`,
      "Set `health-path`.",
    ],
    [
      (service.github_repo_id && service.auto_deploy !== false) || jobs.some((job) => job.trigger === "github_push"),
      "warning",
      "Push deploys",
      `Partiri deploys ${name} on every push, before Branchline has written its variables.`,
      "Turn off the service's automatic deploys in Partiri's dashboard.",
    ],
    [
      native,
      "warning",
      "Native previews",
      native?.settings.share_secrets
        ? `Partiri makes the previews of ${name} itself, and gives them production's variables.`
        : `Partiri makes the previews of ${name} itself, so they cannot be given variables.`,
      "To use `env-preview`, turn off the service's pull request previews in Partiri's dashboard.",
    ],
    [
      !native && !options.allowPaidPreviews,
      "warning",
      "Cost",
      `Each preview of ${name} is a paid service, and none is allowed.`,
      "Set `allow-paid-previews: true`.",
    ],
    [
      onLocalhost.length > 0,
      "warning",
      "Variables",
      `In ${name}, these point at localhost: ${onLocalhost.map(({ key }) => key).join(", ")}.`,
      "Use the other service's internal address, in `env-production`.",
    ],
  ];
  const broken = rules.filter(([applies]) => applies);
  const drift = await Promise.all(project.context.appFolders.map((folder) => findDrift(project, folder, service)));
  return [...broken.map(([, level, subject, text, fix]) => ({ level, subject, text, fix })), ...drift.flat()];
}
