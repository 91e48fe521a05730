import { createHash } from "node:crypto";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { loadVariables } from "../../src/variables/load.js";
import { planVariables } from "../../src/variables/plan.js";
import { renderVariables } from "../../src/variables/references.js";
import { logTail, Secrets } from "../../src/variables/secrets.js";
import { removeFolder, temporaryFolder } from "../support/cleanup.js";
import { bestOf, costInChild, growthFigure, reportCost } from "./child.js";
import type { Figure } from "./figure.js";

const noise = (n: number, outputLength: number) =>
  createHash("shake128", { outputLength }).update(`${n}`).digest("base64url");
/** 2,000 of these come close to the limit of 1 MiB. */
const VALUES = [
  () => "true",
  (n: number) => `sk_live_${noise(n, 32)}`,
  (n: number) => `postgres://app:${noise(n, 18)}@db-${n}.internal:5432/shop`,
  (n: number) => `{{apps.api.url}}/hooks/${n}`,
  (n: number) => `-----BEGIN KEY-----\n${noise(n, 1632).replace(/.{64}/g, "$&\n")}-----END KEY-----`,
];

export async function measure(): Promise<Figure[]> {
  const folder = temporaryFolder();
  try {
    const [few, many] = await bestOf(
      ...[200, 2000].map((count) => {
        const file = join(folder, `${count}.env`);
        const lines = Array.from({ length: count }, (_, n) => `SETTING_${n}="${VALUES[n % VALUES.length](n)}"`);
        writeFileSync(file, lines.join("\n"));
        return () => costInChild(import.meta.url, file);
      }),
    );
    return [
      growthFigure("Ten times the variables (200 to 2,000): read, plan, and redact a log of them all", few, many),
    ];
  } finally {
    await removeFolder(folder);
  }
}

await reportCost(import.meta.url, async (path) => {
  const secrets = new Secrets();
  const context = { environment: {}, secrets, warn: console.error };
  const { declared, problems } = await loadVariables({ files: [{ label: ".env", path }], inputs: [] }, context);
  if (problems[0]) throw new Error(problems[0].message);
  const values = renderVariables(declared, { appUrl: () => "https://api.example.com" });
  const stored = new Map([...values].filter((_, n) => n % 2 === 0));
  planVariables({ declared: values, stored, managed: [...stored.keys()], prune: true });
  logTail(readFileSync(path, "utf8"), secrets);
});
