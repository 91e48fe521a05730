import { join, resolve } from "node:path";
import { Http } from "../../src/http/client.js";
import { createRoute } from "../../src/http/proxy.js";
import type { PlatformContext } from "../../src/platforms/platform.js";
import type { Log } from "../../src/system/log.js";
import { Secrets } from "../../src/variables/secrets.js";
import type { Fixture, FixtureOptions } from "./fixture.js";

/** The bundle under test. `BRANCHLINE_DIST` names another copy, such as an installed one. */
export const DIST = resolve(process.env.BRANCHLINE_DIST ?? join(import.meta.dirname, "../../dist"));

export function recordingLog(): Log & { lines: string[]; warnings: string[] } {
  const lines: string[] = [];
  const warnings: string[] = [];
  const keep = (text: string) => void lines.push(text);
  return {
    lines,
    warnings,
    info: keep,
    relay: keep,
    progress: keep,
    warn: (text) => void warnings.push(text),
    alert: (text) => void warnings.push(text),
    group: (_title, work) => work(),
  };
}

/** What a run would hand to the platform that `fixture` stands for. */
export function platformContext(fixture: Fixture, options: FixtureOptions, overrides: Partial<PlatformContext> = {}) {
  const log = recordingLog();
  const { fullName, id } = options.repository;
  const remote = { host: "github.com", fullName, cloneUrl: `https://github.com/${fullName}`, isGitHub: true };
  const context: PlatformContext = {
    token: fixture.inputs.token,
    tokenVariable: undefined,
    apiUrl: fixture.inputs["api-url"],
    repository: { key: fullName.toLowerCase(), root: options.checkout, remote, findId: async () => id },
    findRepositoryKeys: async () => [fullName.toLowerCase()],
    productionBranch: "main",
    appFolders: options.apps.map((app) => join(options.checkout, app.path)),
    options: {
      productionEnvironment: undefined,
      baseEnvironment: undefined,
      database: false,
      allowPaidPreviews: true,
      backup: false,
      yes: false,
    },
    http: new Http(createRoute({}), log, 10_000),
    log,
    secrets: new Secrets(),
    environment: { PATH: process.env.PATH ?? "", HOME: options.scratch, ...fixture.env },
    requestIdToken: undefined,
    daemonScript: join(DIST, "daemon.js"),
    ...overrides,
  };
  return { context, log };
}
