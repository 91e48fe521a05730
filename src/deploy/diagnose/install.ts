// Why dependencies did not install. Each pattern is for the line that names the cause, not for the error's code.

export const INSTALL_FIX = "Run the same install command in a fresh clone of this commit, and mend what it reports.";
const UPDATE_LOCKFILE = "Update the lockfile by running the package manager's `install`, and commit it.";
const REGISTRY = "Check that this machine can reach the package registry, or its proxy, and run it again.";

type Cause = [line: RegExp, fix: string];

export const PACKAGE_CAUSES: Cause[] = [
  [
    /npm (?:error|ERR!) (?:Missing: \S+ from lock file|Invalid: lock file's)/,
    "Run `npm install`, and commit package-lock.json.",
  ],
  [/`npm ci` (?:command )?can only install/, "Run `npm install`, and commit package-lock.json."],
  [
    /ERR_PNPM_(?:OUTDATED_LOCKFILE|LOCKFILE_\w+|BROKEN_LOCKFILE)|lockfile needs to be updated|YN0028|lockfile had changes/,
    UPDATE_LOCKFILE,
  ],
  [
    /No matching version (?:found )?for|Couldn't find any versions|is not in (?:this|the npm) registry|ERR_PNPM_FETCH_404|404 Not Found - GET/,
    "Correct that package's name or version, and commit the lockfile. A private one needs its registry in `.npmrc`.",
  ],
  [
    /npm (?:error|ERR!) (?:peer \S+ from|Conflicting peer dependency)/,
    "Make those versions agree, or commit an `.npmrc` with `legacy-peer-deps=true`.",
  ],
];

export const MACHINE_CAUSES: Cause[] = [
  [
    /ERR_PNPM_FETCH_40[13]|\b40[13] (?:Unauthorized|Forbidden)|Unable to authenticate/,
    "Give the registry's token in `env`, under the name that `.npmrc` uses.",
  ],
  [
    /engine "node" is incompatible|ERR_PNPM_UNSUPPORTED_ENGINE|npm (?:error|ERR!) (?:engine|notsup) Not compatible|requires at least Node\.js/,
    "Install the version of Node.js that it names before Branchline runs, as with `actions/setup-node`.",
  ],
  [
    /\b(?:ENOTFOUND|EAI_AGAIN|ENOTCACHED)\b.{10}|request to \S+ failed|Failed to establish a new connection|no such host/,
    REGISTRY,
  ],
  [
    /No matching distribution found|Could not find gem/,
    "Correct that package's name or version, or use the runtime's version that it needs.",
  ],
  [
    /: (?:command )?not found$|is not recognized as an internal|No module named/,
    "Install that program before Branchline runs.",
  ],
];

/** npm follows a refusal with its whole usage text, which would push the cause out of the log's tail. */
export function withoutNpmUsage(log: string): string {
  const start = log.search(/^npm (?:error|ERR!) Clean install a project/m);
  const end = log.search(/Run "npm help \S+" for more info/);
  return start >= 0 && end > start ? log.slice(0, start) + log.slice(end).replace(/.*\n?/, "") : log;
}
