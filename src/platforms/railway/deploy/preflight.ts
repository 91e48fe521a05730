// What in an app's files and inputs will not work as meant on Railway. The plan and `doctor` both ask.

import type { Problem } from "../../../errors/error.js";
import type { Finding } from "../../platform.js";
import type { App, AppIntent } from "../../target.js";
import type { RailwayEnvironment } from "../resources/environment.js";
import { isAcceptedHealthPath } from "../resources/settings.js";
import { checkConfigFiles, configSectionsOf } from "./config-file.js";
import { findLayout } from "./layout.js";
import { type Upload, uploadOf } from "./upload-files.js";
import { checkWatchPaths } from "./watch-paths.js";

/** A `problem` stops a deploy. */
export async function checkSetup(origin: RailwayEnvironment, intent: AppIntent): Promise<Finding[]> {
  const upload = uploadOf(origin, intent);
  if (!upload) return checkInputs(intent.app);
  return [
    ...checkLayout(origin, upload),
    ...(await checkConfigFiles(origin, upload, configSectionsOf(origin))),
    ...checkInputs(intent.app),
  ];
}

function checkLayout({ role }: RailwayEnvironment, upload: Upload): Finding[] {
  const layout = findLayout(upload);
  if ("message" in layout) return asFindings("Upload", layout);
  return [
    ...asFindings("Upload", layout.warning, "warning"),
    // A preview's Watch Paths are cleared.
    ...asFindings("Watch Paths", role === "production" ? checkWatchPaths(upload, layout.root) : undefined),
  ];
}

function checkInputs({ name, settings: { healthPath, image } }: App): Finding[] {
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

function asFindings(subject: string, problem: Problem | undefined, level: Finding["level"] = "problem"): Finding[] {
  return problem ? [{ level, subject, text: problem.message, fix: problem.fix }] : [];
}
