// What to tell somebody whose app `local` cannot start, in the words of the project that it found.
import { BranchlineError } from "../../../errors/error.js";
import { isWithin, parentOf } from "../../../source/paths.js";
import type { Source } from "../../../source/source.js";
import { listSome } from "../../../system/text.js";
import type { App } from "../../target.js";
import type { Language } from "./languages.js";

interface Found {
  language: Language | undefined;
  procfile: ReadonlyMap<string, string>;
  hasDockerfile: boolean;
}

export function cannotStart({ name }: App, source: Source, found: Found): BranchlineError {
  const [has, fix] = explain(source, found);
  const summary = `Branchline cannot tell how to start ${name}.`;
  return new BranchlineError("USAGE_ERROR", { summary, why: `\`${source.appPath || "."}\` ${has}.`, fix });
}

function explain(source: Source, { language, procfile, hasDockerfile }: Found): [has: string, fix: string] {
  if (procfile.size > 0) {
    const fix = procfile.has("worker")
      ? "Set `type: worker` to run its `worker` line, or add a `web` line."
      : "Add the line, or set `start-command`.";
    return [`has a Procfile with only ${[...procfile.keys()].map((type) => `\`${type}\``).join(", ")}`, fix];
  }
  if (language?.isGenerator) {
    return [
      `is a ${language.name} site`,
      `Set \`build-command\`, such as \`${language.example}\`. What that makes is then served.`,
    ];
  }
  if (language) {
    return [
      `is a ${language.name} project with no Procfile`,
      `Add a Procfile with a line such as \`web: ${language.example}\`, or set \`start-command\`.`,
    ];
  }
  const elsewhere = pointAtApp(source);
  if (source.manifest) {
    return [
      "has no `start` script, no `main` file and no server.js",
      `Add a \`start\` script to package.json, set \`start-command\`, or ${elsewhere}.`,
    ];
  }
  const has = hasDockerfile
    ? "has a Dockerfile, which `local` does not build"
    : "has no Procfile, index.html or project of a known language";
  return [has, `Set \`start-command\`, or ${elsewhere}.`];
}

/** A fix that names the folders below which look like apps. */
export function pointAtApp({ files, appPath }: Source): string {
  const manifests = files.map(({ path }) => path).filter((path) => /\/(?:package\.json|Procfile)$/.test(path));
  const apps = [...new Set(manifests.map(parentOf))].filter(
    (folder) => isWithin(appPath, folder) && folder !== appPath,
  );
  return `point \`path\` at the app's folder${apps.length > 0 ? `: ${listSome(apps)}` : ""}`;
}
