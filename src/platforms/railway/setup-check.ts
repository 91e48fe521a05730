// What in an app's files and inputs will not work as meant on Railway. The plan and `doctor` both ask.
import type { Problem } from "../../errors/error.js";
import type { Finding } from "../platform.js";
import type { App, AppIntent } from "../target.js";
import { archiveRoot, type Upload } from "./archive-root.js";
import { examineConfigFiles } from "./config-file.js";
import type { RailwayEnvironment } from "./environment.js";
import type { StoredVariables } from "./references.js";
import { isAcceptedHealthPath } from "./settings.js";
import { checkWatchPaths } from "./watch-paths.js";

/** `origin` holds the app's service, or the one that it will be copied from. Nothing for an image. */
export function uploadOf(origin: RailwayEnvironment, intent: AppIntent): Upload | undefined {
  const { app, source } = intent;
  return source && { app, source, instance: origin.find(app.id ?? app.name), variables: variablesFor(origin, intent) };
}

/** Those that the app will start with. */
export function variablesFor(origin: RailwayEnvironment, { app, variables }: AppIntent): StoredVariables {
  return new Map([...origin.variablesOf(origin.find(app.id ?? app.name)?.serviceId), ...variables]);
}

/** The sections of a config file that apply there, the strongest last. */
export function configSectionsOf({ role, base, name }: RailwayEnvironment): string[] {
  if (role === "production") return [name];
  return base ? [base.name, "pr", name] : [name, "pr"];
}

/** A `problem` stops a deploy. */
export async function examineSetup(origin: RailwayEnvironment, intent: AppIntent): Promise<Finding[]> {
  const upload = uploadOf(origin, intent);
  if (!upload) return examineInputs(intent.app);
  const root = archiveRoot(upload);
  // A preview's Watch Paths are cleared.
  const isWatched = typeof root === "string" && origin.role === "production";
  return [
    ...asFindings("Upload", typeof root === "string" ? undefined : root),
    ...asFindings("Watch Paths", isWatched ? checkWatchPaths(upload, root) : undefined),
    ...(await examineConfigFiles(origin, upload, configSectionsOf(origin))),
    ...examineInputs(intent.app),
  ];
}

function examineInputs({ name, settings: { healthPath, image } }: App): Finding[] {
  const findings: Finding[] = [];
  if (healthPath && !isAcceptedHealthPath(healthPath)) {
    findings.push({
      level: "warning",
      subject: "Health path",
      text: `Railway does not accept the \`health-path\` of ${name}, so only Branchline's probe uses it, once the release has the traffic.`,
      fix: "For Railway to hold traffic back until it answers, use a path of letters, digits, `_` and `/`.",
    });
  }
  if (image && /(?:^|\/)[^/:]+@sha256:/.test(image)) {
    findings.push({
      level: "warning",
      subject: "Image",
      text: `The image of ${name} has a digest and no tag, which has been seen to hang while deploying on Railway.`,
      fix: "Give `image` both, as in `ghcr.io/acme/shop:main@sha256:…`. The digest still decides what runs.",
    });
  }
  return findings;
}

function asFindings(subject: string, problem: Problem | undefined): Finding[] {
  return problem ? [{ level: "problem", subject, text: problem.message, fix: problem.fix }] : [];
}
