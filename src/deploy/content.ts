// What a run deploys: its files and their fingerprint.

import { createHmac } from "node:crypto";
import type { DeclaredApp } from "../config/apps.js";
import type { RunContext } from "../config/load.js";
import { BranchlineError } from "../errors/error.js";
import { needsToken } from "../platforms/platform.js";
import { loadSource } from "../source/load.js";
import { refuseGaps, type Source } from "../source/source.js";
import { listSome } from "../system/text.js";
import { isCheckoutOf } from "./checkout.js";
import { moveGlobs } from "./head.js";

export interface Content {
  source: Source | undefined;
  hash: string;
  /** Stands for the content, the settings and the variables together. */
  fingerprint: string;
  /** What other content would have under this run's settings and variables. */
  fingerprintOf(hash: string): string;
  /** A short hash of secret values that is safe to publish. Nothing when there is no token to key it with. */
  sign(values: readonly string[]): string | undefined;
}

const SETTINGS = ["build-command", "pre-deploy-command", "start-command", "port", "region", "database"] as const;

export async function loadContent(context: RunContext, app: DeclaredApp): Promise<Content> {
  const { platform, token } = context;
  const source = app.inputs.image ? undefined : await loadFiles(context, app);
  const hash =
    source && (await standsForCommit(context)) ? source.hash : nameImage(app.inputs.image, context.job.commit);
  // Records are public. Values go in only under a secret key, or where the fingerprint stays on this machine.
  const mayHoldValues = token !== undefined || !needsToken(platform);
  const variables = [...app.declared].map(([name, { value }]) => (mayHoldValues ? `${name}=${value}` : name)).sort();
  // Only where they are set, so that a release from before these inputs keeps its fingerprint.
  const later = [app.inputs.type, app.serviceSettings && Object.entries(app.serviceSettings).sort()];
  const settings = [...SETTINGS.map((name) => app.inputs[name]), ...later.filter(Boolean)];
  const keyedHash = (value: unknown): string =>
    createHmac("sha256", token ?? "")
      .update(JSON.stringify(value))
      .digest("hex");
  const fingerprintOf = (content: string): string => keyedHash([content, settings, variables]).slice(0, 32);
  const sign = (values: readonly string[]): string | undefined => token && keyedHash(values).slice(0, 16);
  return { source, hash, fingerprint: fingerprintOf(hash), fingerprintOf, sign };
}

/** A platform that fetches the branch itself may get other files than the checkout has. */
async function standsForCommit(context: RunContext): Promise<boolean> {
  const { platform, job, checkout } = context;
  return platform.source === "upload" || !job.commit || !checkout?.commit || isCheckoutOf(context, job.commit);
}

/** A tag can move under its name, so only a digest can vouch for an image across commits. */
function nameImage(image = "", commit = ""): string {
  return image.includes("@sha256:") ? image : `${image}@${commit}`;
}

async function loadFiles(context: RunContext, { folder, watch, inputs }: DeclaredApp): Promise<Source | undefined> {
  const { platform, job, repository, envFiles, environment, workflow, reporter } = context;
  const { locateInFork: locate = (path) => path } = context;
  const source = await loadSource({
    root: locate(repository.root),
    appFolder: locate(folder),
    watch: moveGlobs(watch, locate),
    ignoreFiles: platform.ignoreFiles,
    withheld: envFiles.map(locate),
    environment,
  });
  for (const warning of source.warnings) reporter.warn(warning);
  // A platform that clones the repository gets whatever our checkout lacks.
  if (platform.source === "repository") return source.files.length > 0 ? source : undefined;
  const place = job.isCommented ? "comment" : workflow ? "workflow" : "terminal";
  refuseGaps(source.gaps, place);
  if (source.linksOut.length > 0) {
    reporter.warn(`A symlink that leads out of the checkout is not deployed: ${listSome(source.linksOut)}.`);
  }
  if (workflow && source.ignoredWithoutGit.length > 0) {
    reporter.warn(
      `With no Git to ask, ignore rules leave out ${listSome(source.ignoredWithoutGit)}, even if committed. Install Git before \`actions/checkout\`.`,
    );
  }
  if (source.files.length > 0) return source;
  throw new BranchlineError("USAGE_ERROR", {
    summary: "There is nothing to deploy.",
    why: `\`${inputs.path}\` holds no files, or only ignored ones.`,
    fix: `${place === "workflow" ? "Run `actions/checkout` before this step, or set" : "Set"} \`path\` to the app's folder.`,
  });
}
