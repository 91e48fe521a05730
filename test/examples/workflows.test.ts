import { randomUUID } from "node:crypto";
import { readFileSync } from "node:fs";
import { validate } from "@actions/languageservice";
import { describe, expect, test } from "vitest";
import { TextDocument } from "vscode-languageserver-textdocument";
import { parse } from "yaml";
import { readApps } from "../../src/config/inputs/apps.js";
import { readInputs } from "../../src/config/inputs/definition.js";
import { OWN_WORKFLOWS, USERS_WORKFLOWS } from "./workflows.js";

const action = parse(readFileSync("action.yml", "utf8"));
const workflows = [...USERS_WORKFLOWS, ...OWN_WORKFLOWS];
const isOurs = (step) => step.uses === "./" || step.uses?.startsWith("OWNER/branchline@");

async function languageService(path, yaml) {
  const fetchActionMetadata = async ({ name }) => (name === "branchline" ? action : undefined);
  // The service caches by address, so each text gets its own.
  const document = TextDocument.create(
    `file:///${randomUUID()}/${path}`,
    "yaml",
    0,
    yaml.replaceAll("uses: ./\n", "uses: OWNER/branchline@v1\n"),
  );
  const findings = await validate(document, { actionsMetadataProvider: { fetchActionMetadata } });
  // Other people's actions cannot be looked up from here.
  return findings
    .map(({ message }) => message)
    .filter((message) => !/^Unable to resolve action `(?!OWNER)/.test(message));
}

describe.each(workflows)("%s", (_, yaml) => {
  test("passes GitHub's language service, against action.yml", async () => {
    expect(await languageService(".github/workflows/example.yml", yaml)).toEqual([]);
  });

  test("gives values that our inputs accept, and reads outputs that we set", () => {
    const steps = Object.values(parse(yaml).jobs).flatMap((job) => job.steps.filter(isOurs));
    const problems = [];
    for (const step of steps) {
      const literal = Object.entries(step.with ?? {}).filter(([, value]) => !String(value).includes("${{"));
      readApps(
        readInputs(Object.fromEntries(literal.map(([name, value]) => [name, String(value)])), problems),
        problems,
      );
      const outputs = [...yaml.matchAll(new RegExp(`steps\\.${step.id}\\.outputs\\.([\\w-]+)`, "g"))];
      problems.push(...outputs.map(([, name]) => name).filter((name) => !(name in action.outputs)));
    }
    expect(problems).toEqual([]);
  });
});

const withPreviews = workflows.filter(
  ([, yaml]) => parse(yaml).on.pull_request !== undefined && /platform: (railway|prisma|partiri)/.test(yaml),
);

test.each(withPreviews)("%s hears of every close, cancels no run, and promotes by the push alone", (_, yaml) => {
  const { on, concurrency, jobs } = parse(yaml);
  // A `paths` filter would drop `closed` too, and in a concurrency group a re-run would cancel the newest run.
  expect([on.pull_request, concurrency]).toEqual([{ types: expect.arrayContaining(["closed"]) }, undefined]);
  for (const step of Object.values(jobs).flatMap((job) => job.steps.filter(isOurs))) {
    expect(step.with["promote-on"]).toBe("push");
    expect(on.push.branches).toEqual([step.with["production-branch"]]);
  }
});

test("action.yml passes GitHub's language service", async () => {
  expect(await languageService("action.yml", readFileSync("action.yml", "utf8"))).toEqual([]);
});

test("the language service catches a mistyped input", async () => {
  const [, yaml] = USERS_WORKFLOWS.find(([page]) => page === "README.md");
  const mistyped = await languageService(".github/workflows/example.yml", yaml.replace("platform:", "platfrom:"));
  expect(mistyped).toEqual([expect.stringContaining("platfrom")]);
});
