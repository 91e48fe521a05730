// Writes action.yml and the docs' tables of inputs, commands and platforms from the source's definitions.
// A test fails when they are stale.

import { readFileSync, writeFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { stringify } from "yaml";
import { INPUT_ENTRIES, OUTPUTS } from "../src/config/inputs/definition.js";
import { PLATFORMS } from "../src/platforms/index.js";
import { FEATURES, needsToken, type Platform } from "../src/platforms/platform.js";
import { COMMANDS } from "../src/report/commands.js";

function actionYml(): string {
  const inputs = INPUT_ENTRIES.map(([name, input]) => {
    const fallback = name === "github-token" ? "${{ github.token }}" : input.default;
    return [name, { description: input.description, default: fallback }];
  });
  const metadata = {
    name: "Branchline",
    description:
      "Preview every pull request on Railway, Prisma Compute or Partiri, and promote the merge to production.",
    branding: { icon: "git-branch", color: "green" },
    inputs: Object.fromEntries(inputs),
    outputs: Object.fromEntries(Object.entries(OUTPUTS).map(([name, description]) => [name, { description }])),
    runs: { using: "node24", main: "dist/index.js", post: "dist/post.js" },
  };
  return `# Written by \`npm run generate\` from src/config/inputs/definition.ts.\n${stringify(metadata, { lineWidth: 0, compat: "yaml-1.1" })}`;
}

function inputsPage(): string {
  const inputs = INPUT_ENTRIES.map(([name, input]) => {
    const fallback = name === "github-token" ? "the workflow's" : input.default && `\`${input.default}\``;
    return `| \`${name}\`${input.perApp ? "†" : ""} | ${input.description}${fallback ? ` Default: ${fallback}.` : ""} |`;
  });
  const outputs = Object.entries(OUTPUTS).map(([name, description]) => `| \`${name}\` | ${description} |`);
  const tables: Record<string, string[]> = {
    inputs: ["| Input | Meaning |", "| --- | --- |", ...inputs],
    outputs: ["| Output | Meaning |", "| --- | --- |", ...outputs],
  };
  return withTables("docs/inputs.md", tables);
}

function eventsPage(): string {
  const rows = Object.entries(COMMANDS).map(([name, { page, help }]) => `| [\`${name}\`](${page}) | ${help}. |`);
  const commands = ["| Command | Use it to |", "| --- | --- |", ...rows];
  return withTables("docs/events.md", { commands });
}

function platformsPage(): string {
  const cells: Record<string, (platform: Platform) => string | undefined> = {
    Token: ({ tokenVariables }) => tokenVariables.map((name) => `\`${name}\``).join(", ") || "none",
    "A preview is": ({ profile }) => profile.preview,
    "It inherits": ({ profile }) => profile.inherits,
    Built: ({ profile }) => profile.built,
    "A fork's pull request": (platform) =>
      platform.features.includes("fork-previews")
        ? "deployed once approved"
        : needsToken(platform)
          ? "skipped"
          : "deployed",
    "Checks run": ({ stagesReleases }) => (stagesReleases ? "before it takes traffic" : "once the release is live"),
    "`pre-deploy-command` runs": ({ profile }) => profile["pre-deploy"],
    "References such as `{{Postgres.DATABASE_URL}}`": ({ spellReference }) => (spellReference ? "yes" : "no"),
  };
  for (const name of ["start-command", "port"] as const) cells[`\`${name}\``] = ({ profile }) => profile[name];
  for (const name of FEATURES)
    cells[`\`${name}\``] = ({ profile, features }) => profile[name] ?? (features.includes(name) ? "yes" : "no");
  const line = (first: string, cellOf: (platform: Platform) => string | undefined): string =>
    `| ${[first, ...PLATFORMS.map(cellOf)].join(" | ")} |`;
  const platforms = [
    line("", ({ name, title }) => `[${title}](${name}.md)`),
    line("---", () => "---"),
    ...Object.entries(cells).map(([label, cellOf]) => line(label, cellOf)),
  ];
  return withTables("docs/platforms.md", { platforms });
}

function withTables(page: string, tables: Record<string, string[]>): string {
  return readFileSync(page, "utf8").replace(
    /(<!-- generated: (\w+) -->\n)[\s\S]*?(<!-- end -->)/g,
    (_, start, name, end) => `${start}${tables[name]?.join("\n")}\n${end}`,
  );
}

export function generatedFiles(): Record<string, string> {
  return {
    "action.yml": actionYml(),
    "docs/inputs.md": inputsPage(),
    "docs/events.md": eventsPage(),
    "docs/platforms.md": platformsPage(),
  };
}

if (import.meta.url === pathToFileURL(process.argv[1] ?? "").href) {
  for (const [file, content] of Object.entries(generatedFiles())) writeFileSync(file, content);
}
