import type { Finding } from "../platform.js";
import type { Api } from "./api.js";
import { buildsRepository } from "./blueprint.js";
import { hasSucceeded } from "./jobs.js";
import { unless } from "./refusals.js";
import { isDurable, type Scope } from "./scope.js";
import { findDrift } from "./unapplied.js";

type Rule = [applies: unknown, level: Finding["level"], subject: string, text: string, fix: string];

export async function examineKey(api: Api): Promise<Finding[]> {
  const workspaces = await api.workspaces();
  const balances = await Promise.all(
    workspaces.map(async ({ id, name }): Promise<Finding[]> => {
      const balance = await api.balance(id);
      if (!balance) return [];
      const text = `${name} has ${balance.amount.toFixed(2)} ${balance.currency}.`;
      if (balance.amount > 0) return [{ level: "ok", subject: "Balance", text }];
      return [{ level: "problem", subject: "Balance", text, fix: "Top it up in Partiri's dashboard." }];
    }),
  );
  const reach = workspaces.map(({ name }) => name).join(", ") || "no workspace";
  const text = `An API key that reaches ${reach}. It has its owner's rights, and loses them with that membership.`;
  return [{ level: "ok", subject: "Token", text }, ...balances.flat()];
}

export async function examineApps(scope: Scope, apps: readonly string[]): Promise<Finding[]> {
  const services = (await scope.services()).filter((service) => isDurable(service) && apps.includes(service.name));
  return (await Promise.all(services.map(({ id }) => examineService(scope, id)))).flat();
}

async function examineService(scope: Scope, id: string): Promise<Finding[]> {
  const { service, jobs } = await scope.snapshot(id);
  const { name, repository_url: url, repository_branch: branch } = service;
  const { productionBranch, options } = scope.context;
  const native = service.previews_enabled ? await unless([404], scope.api.nativePreviews(id)) : undefined;
  const isNative = native?.available && native.settings.enabled;
  const onLocalhost = (service.env ?? []).filter(({ value }) => /\blocalhost\b|127\.0\.0\.1/.test(value));
  const rules: Rule[] = [
    [
      url && (branch !== productionBranch || !buildsRepository(scope.context, url)),
      "problem",
      "Source",
      `${name} does not deploy this repository's branch ${productionBranch}.`,
      "Set `production-branch`, or change the service's source in Partiri's dashboard.",
    ],
    [
      service.maintenance_mode || jobs.find(hasSucceeded)?.type === "pause",
      "problem",
      "Traffic",
      `${name} is paused or in maintenance mode, so no release can pass its health check.`,
      "Resume it in Partiri's dashboard.",
    ],
    [
      service.deploy_type === "webservice" && !service.health_check_path,
      "warning",
      "Health check",
      `${name} has none, so a sick release takes traffic before Branchline can probe it.`,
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
      isNative,
      "warning",
      "Native previews",
      native?.settings.share_secrets
        ? `Partiri makes the previews of ${name} itself, and gives them production's variables.`
        : `Partiri makes the previews of ${name} itself, so they cannot be given variables.`,
      "To use `env-preview`, turn off the service's pull request previews in Partiri's dashboard.",
    ],
    [
      !isNative && !options.allowPaidPreviews,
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
  const drift = await Promise.all(scope.context.appFolders.map((folder) => findDrift(scope, folder, service)));
  return [...broken.map(([, level, subject, text, fix]) => ({ level, subject, text, fix })), ...drift.flat()];
}
