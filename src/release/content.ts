import { createHash, createHmac } from "node:crypto";
import { BranchlineError } from "../errors/error.js";
import { isEmbedded } from "../platforms/index.js";
import type { DeclaredApp, Run } from "../run/run.js";
import { loadSource } from "../source/load.js";
import type { Source } from "../source/source.js";

export interface Content {
  source: Source | undefined;
  hash: string;
  /** Stands for the content, the settings and the variables together. */
  fingerprint: string;
}

const SETTINGS = ["build-command", "pre-deploy-command", "start-command", "port", "region", "database"] as const;

export async function loadContent(run: Run, app: DeclaredApp): Promise<Content> {
  const source = app.inputs.image ? undefined : await loadFiles(run, app);
  const hash = await hashContent(run, app, source);
  return { source, hash, fingerprint: fingerprintOf(run, app, hash) };
}

/** Of the content with that hash, under this run's settings and variables. */
export function fingerprintOf(run: Run, app: DeclaredApp, hash: string): string {
  // Records are public. Values go in only under a secret key, or where the fingerprint stays on this machine.
  const mayHoldValues = run.token !== undefined || isEmbedded(run.definition);
  const variables = [...app.declared].map(([name, { value }]) => (mayHoldValues ? `${name}=${value}` : name)).sort();
  return createHmac("sha256", run.token ?? "")
    .update(JSON.stringify([hash, SETTINGS.map((name) => app.inputs[name]), variables]))
    .digest("hex")
    .slice(0, 32);
}

async function hashContent(run: Run, app: DeclaredApp, source: Source | undefined): Promise<string> {
  const { image = "" } = app.inputs;
  // A tag can move under its name, so only a digest can vouch for an image across commits.
  if (!source) return image.includes("@sha256:") ? image : `${image}@${run.job.commit ?? ""}`;
  // A platform that clones the repository also gets the files that an upload would leave out.
  const unseen = run.definition.source === "repository" && (await run.git.committedButIgnored(app.folder));
  return unseen ? createHash("sha256").update(source.hash).update(unseen).digest("hex") : source.hash;
}

async function loadFiles(run: Run, { folder, watch, inputs }: DeclaredApp): Promise<Source | undefined> {
  const { ignoreFiles, source: kind } = run.definition;
  const source = await loadSource({
    root: run.repository.root,
    appFolder: folder,
    watch,
    ignoreFiles,
    withheld: run.envFiles,
  });
  if (source.files.length > 0) return source;
  if (kind === "repository") return undefined;
  throw new BranchlineError("USAGE_ERROR", {
    summary: "There is nothing to deploy.",
    why: `\`${inputs.path}\` holds no files, or only ignored ones.`,
    fix: "Run `actions/checkout` before this step, or set `path` to the app's folder.",
  });
}
