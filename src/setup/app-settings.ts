// All that `init` finds out about one app.

import { INPUTS, readInput } from "../config/inputs/definition.js";
import { ignoreFailure } from "../errors/error.js";
import { PLATFORMS } from "../platforms/index.js";
import type { DeclaredSettings } from "../platforms/platform.js";
import { findDatabaseSettings } from "./database.js";
import {
  findBuildCommand,
  findHealthPath,
  findPages,
  findPageThatQueriesInBuild,
  findReleaseLine,
  findStartCommand,
} from "./serving.js";
import { type Found, type Setting, type Subject, setting } from "./setting.js";
import { findVariables } from "./variables.js";

export interface AppSettings {
  settings: Setting[];
  /** What the user must change in the app itself. */
  advice: string[];
}

export async function findAppSettings(subject: Subject): Promise<AppSettings> {
  const { files, platform } = subject;
  const declared = await readPlatformFiles(subject);
  const database = await findDatabaseSettings(
    subject,
    declared["pre-deploy-command"] ?? (await findReleaseLine(files)),
  );
  const migrate = database.settings.find(({ input, doubt }) => input === "pre-deploy-command" && !doubt)?.value;
  const page = migrate && !platform.hostsOnThisMachine && (await findPageThatQueriesInBuild(files));
  return {
    settings: [
      ...setting("build-command", declared["build-command"] ?? (await findBuildCommand(subject, migrate))),
      ...setting("start-command", declared["start-command"] ?? (await findStartCommand(subject))),
      ...database.settings,
      ...setting("health-path", declared["health-path"] ?? (await findHealthPath(files))),
      ...setting("pages", await findPages(files)),
      ...(await findVariables(subject, database.provided)),
    ].map(withoutExpression),
    advice: page
      ? [
          `${files.fromRoot(page)} seems to read the database while the app builds, before any migration has run. Add \`export const dynamic = "force-dynamic"\` to it.`,
        ]
      : [],
  };
}

type Declared = Partial<Record<keyof DeclaredSettings["inputs"], Found>>;

/** A health path holds on any platform, while commands are written for the platform whose file has them. */
async function readPlatformFiles({ files, platform }: Subject): Promise<Declared> {
  const declared: Declared = {};
  const others = PLATFORMS.filter((other) => other !== platform);
  for (const each of [platform, ...others]) {
    const file = await each.setUp.readSettings?.(files.absoluteFolder).catch(ignoreFailure);
    for (const [input, value] of Object.entries(file?.inputs ?? {}) as [keyof Declared, string | undefined][]) {
      const isUsable = (each === platform || input === "health-path") && readInput(input, INPUTS[input], value, []);
      if (file && value && isUsable) declared[input] ??= { value: value.trim(), source: file.name };
    }
  }
  return declared;
}

/** GitHub would evaluate it, with the workflow's secrets in reach. */
function withoutExpression(found: Setting): Setting {
  if (found.secret || !found.value.includes("${{")) return found;
  const doubt = `The value in ${found.source} has braces that GitHub would read as an expression. Write it here without them.`;
  return { ...found, value: "", doubt };
}
