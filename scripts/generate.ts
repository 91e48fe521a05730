// Writes action.yml and the tables of docs/inputs.md from the one definition. A test fails when they are stale.
import { readFileSync, writeFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { stringify } from "yaml";
import { INPUT_ENTRIES, OUTPUTS } from "../src/config/inputs/definition.js";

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
  return `# Written by \`npm run generate\` from src/inputs/definition.ts.\n${stringify(metadata, { lineWidth: 0, compat: "yaml-1.1" })}`;
}

function inputsPage(): string {
  const inputs = INPUT_ENTRIES.map(([name, input]) => {
    const fallback = name === "github-token" ? "the workflow's" : input.default && `\`${input.default}\``;
    return `| \`${name}\` | ${fallback ?? ""} | ${input.perApp ? "yes" : ""} | ${input.description} |`;
  });
  const outputs = Object.entries(OUTPUTS).map(([name, description]) => `| \`${name}\` | ${description} |`);
  const tables: Record<string, string[]> = {
    inputs: ["| Input | Default | Per app | Meaning |", "| --- | --- | --- | --- |", ...inputs],
    outputs: ["| Output | Meaning |", "| --- | --- |", ...outputs],
  };
  return readFileSync("docs/inputs.md", "utf8").replace(
    /(<!-- generated: (\w+) -->\n)[\s\S]*?(<!-- end -->)/g,
    (_, start, name, end) => `${start}${tables[name]?.join("\n")}\n${end}`,
  );
}

export function generatedFiles(): Record<string, string> {
  return { "action.yml": actionYml(), "docs/inputs.md": inputsPage() };
}

if (import.meta.url === pathToFileURL(process.argv[1] ?? "").href) {
  for (const [file, content] of Object.entries(generatedFiles())) writeFileSync(file, content);
}
