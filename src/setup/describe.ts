// What `init` tells its user: what it has found and where, and what is left to do.

import { childOf } from "../source/paths.js";
import { describeDatabaseToAdd } from "./database.js";
import type { Setting } from "./setting.js";
import { PREVIEW_LABEL, type Setup, secretsOf, settingsOf, UNKNOWN_ACTION } from "./workflow.js";

export function describeSetup({ platform, productionBranch, apps, usesLfs, hasSubmodules }: Setup): string[] {
  const needs = [...(usesLfs ? ["Git LFS"] : []), ...(hasSubmodules ? ["submodules"] : [])];
  return [
    `Platform: ${platform.title}`,
    `Production branch: ${productionBranch}`,
    ...(needs.length > 0 ? [`The checkout needs: ${needs.join(", ")}`] : []),
    ...apps.flatMap(({ name, path, settings }) => [
      `App: ${name}, in ${path || "the repository's root"}`,
      ...settings.map((setting) => `  ${describeSetting(setting, path)}`),
    ]),
  ];
}

function describeSetting({ input, value, source, doubt }: Setting, folder: string): string {
  const what = input.startsWith("env") ? `${value.split("=")[0]} in ${input}` : input;
  return `Found ${what}, from ${childOf(folder, source)}${doubt ? " (unsure, so left as a comment)" : ""}`;
}

export function describeNextSteps(setup: Setup, path: string): string[] {
  const { action, platform, apps } = setup;
  const settings = settingsOf(setup);
  const [token] = platform.tokenVariables;
  const secrets = secretsOf(setup).filter((name) => name !== token);
  const names = secrets.map((name) => `\`${name}\``).join(", ");
  const [only] = apps.length === 1 && !platform.createsAppsOnDemand ? apps : [];
  const steps = [
    !action &&
      `In ${path}, replace \`${UNKNOWN_ACTION}\` with the GitHub repository that you installed Branchline from.`,
    token && `Store a ${platform.title} token as the repository's secret \`${token}\`: \`gh secret set ${token}\`.`,
    names &&
      `Add these secrets to the repository, each with \`gh secret set NAME\`: ${names}. None may be empty, so remove an optional one from the workflow.`,
    token &&
      settings.some(({ input, doubt }) => input === "env" && !doubt) &&
      "Previews and production both get these secrets, in place of any value on the platform. Remove from the workflow any name that the platform should keep.",
    ...describeDatabaseToAdd(platform, settings),
    only?.settings.some(({ value }) => value.includes("{{apps.")) &&
      `If the app is not named \`${only.name}\` on ${platform.title}, correct that name in \`{{apps.${only.name}.…}}\`.`,
    ...apps.flatMap(({ advice }) => advice),
    settings.some(({ doubt }) => doubt) &&
      `Read the comments in ${path}. Each offers a line that \`init\` was unsure of.`,
    platform.setUp.chargesForPreviews &&
      `${platform.title} charges a month for each preview, so only pull requests with the label \`${PREVIEW_LABEL}\` get one.`,
    !token &&
      `Try it on this machine${names ? ", with those secrets as environment variables" : ""}: \`branchline deploy --workflow\`.`,
    token
      ? "Commit the file, and open a pull request."
      : "Commit the file to try each pull request inside its job. For hosted previews, delete it and run `init` with `--platform`.",
  ];
  return steps.flatMap((step) => step || []);
}
