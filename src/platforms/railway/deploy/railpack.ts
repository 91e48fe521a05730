// Railpack tells an app's language from the root of what it builds, and has no setting for an app further down. Such
// an app is built by Railpack's shell provider, from a config file that names the tools and the install.

import { below, childOf } from "../../../source/paths.js";
import { type AddedFiles, hasFile } from "../../../source/source.js";
import { quote } from "../resources/commands.js";
import type { AppFolder, Toolchain } from "./toolchains.js";

/** The shell provider refuses to plan without this script, though the service's start command takes its place. */
const START_SCRIPT = "start.sh";

interface RailpackBuild {
  app: AppFolder;
  /** This folder is the root of the upload. */
  root: string;
  toolchains: readonly Toolchain[];
  hasBuildCommand: boolean;
  /** This command starts the app from the root. */
  startCommand: string;
}

export function railpackFiles({ app, root, toolchains, hasBuildCommand, startCommand }: RailpackBuild): AddedFiles {
  const { source } = app;
  const inApp = (command: string): string => `cd ${quote(below(root, source.appPath))} && ${command}`;
  const programs = toolchains.flatMap(({ programs }) => programs ?? []);
  const commands = [
    ...toolchains.map(({ install }) => install),
    ...toolchains.map(({ build }) => !hasBuildCommand && build),
  ];
  const variables = Object.fromEntries(toolchains.flatMap((toolchain) => Object.entries(toolchain.variables ?? {})));
  // A list in the file replaces the one in Railpack's variable.
  const aptPackagesFor = (stage: "BUILD" | "DEPLOY"): string[] => [
    ...toolchains.flatMap(({ aptPackages = [] }) => aptPackages),
    ...(app.setting(`${stage}_APT_PACKAGES`)?.match(/\S+/g) ?? []),
  ];
  const install = {
    variables,
    commands: [
      ...programs.map((path) => ({ path })),
      ...commands.flatMap((command) => (command ? { cmd: `sh -c ${quote(inApp(command))}` } : [])),
    ],
  };
  const config = {
    provider: "shell",
    packages: Object.fromEntries(toolchains.flatMap(({ tools }) => Object.entries(tools))),
    buildAptPackages: aptPackagesFor("BUILD"),
    steps: { install },
    deploy: { aptPackages: aptPackagesFor("DEPLOY"), variables, paths: programs },
  };
  return {
    "railpack.json": `${JSON.stringify(config, null, 2)}\n`,
    ...(!hasFile(source, childOf(root, START_SCRIPT)) && { [START_SCRIPT]: `#!/bin/sh\n${startCommand}\n` }),
  };
}
