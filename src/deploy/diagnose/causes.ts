import type { Evidence, Stage } from "../../platforms/rollout.js";
import { isAnnouncement, lastLines, portsIn } from "../../platforms/shared/evidence.js";

interface FailedRelease {
  stage: Stage | "health";
  evidence: Evidence;
}

const OUT_OF_MEMORY =
  /heap out of memory|\bOOM[ -]?kill|\bout of memory\b|Cannot allocate memory|\bENOMEM\b|OutOfMemoryError|^MemoryError\b/i;

const NAME = "[\"'`]?(?<name>[A-Z][A-Z0-9_]{2,63})\\b[\"'`]?";
const VARIABLE = "(?:[Ee]nv(?:ironment)?[ _-]?[Vv]ar(?:iable)?s?|[Ee]nv)";
const IS_MISSING =
  "(?:is |was )?(?:not (?:set|defined|found|provided)|missing|required|undefined|empty)|must be (?:set|defined|provided)";
const MISSING_VARIABLE = [
  new RegExp(`${VARIABLE} (?:not found|not set|missing|is missing):? ${NAME}`),
  new RegExp(`(?:[Mm]issing|[Cc]annot resolve) (?:required )?${VARIABLE}:? ${NAME}`),
  new RegExp(`${VARIABLE}[:.]? ?${NAME} (?:${IS_MISSING})`),
  new RegExp(`\\b${NAME} ${VARIABLE} (?:${IS_MISSING})`),
  // With nothing to call it a variable, only a name with an underscore passes for one.
  new RegExp(`\\b(?=[A-Z0-9]{1,32}_)${NAME} (?:${IS_MISSING})`),
  new RegExp(`^KeyError: ${NAME}$`),
];
/** A warning, an undeclared identifier, or the source line that Node prints above a stack. */
const NOT_FATAL =
  /\bwarn(?:ing)?\b|\bdefault(?:s|ing)?\b|fall(?:ing)? ?back|optional|skipping|disabl|ReferenceError|\bthrow\b/i;

const DATABASE_REFUSED =
  /\bP100[01]\b|Can't reach database server|(?:ECONNREFUSED|ETIMEDOUT) \S{0,64}:(?:5432|6543|3306|6379|27017|1433)\b|password authentication failed|Access denied for user|Mongo(?:ose)?(?:ServerSelection|Network)Error|SequelizeConnection\w{0,20}Error|connection to server .{0,120}failed|could not connect to server/;
/** The router of `local` writes this when it gets no usable answer from an app that does listen. */
const BAD_ANSWER = /^Branchline: [A-Z]+ \S+ failed: (?!.*ECONNREFUSED)/;
const PORT_TAKEN = /EADDRINUSE.{0,80}:(\d{2,5})\b/;
/** "localhost" alone proves nothing: many servers print it while they listen on every address. */
const LOOPBACK_ONLY = /\b127\.0\.0\.1\b|\[::1\]|Network: +(?:use --host|http:\/\/localhost)/;
const OUTER_ADDRESS = /\b(?!127\.)\d{1,3}(?:\.\d{1,3}){3}\b|\[::\]|all addresses/;

const THROWN = /(?:^|\s)(?:[A-Z]\w{0,40})?(?:Error|Exception)(?: \[\w{1,60}\])?: \S|^panic: |Segmentation fault/;
const NOT_RUNNABLE = /: (?:command )?not found$|is not recognized as an internal|Missing script:/;
const PROCESS_DIED = /^Node\.js v\d+\.|^panic: /;
const BUILD_ERRORS = [
  /\berror TS\d+:|\bType error:|Module not found:|\[ERROR\]|ERR_PNPM_\w|npm (?:error|ERR!) (?:code E[A-Z\d]|`npm ci`)/,
  NOT_RUNNABLE,
  THROWN,
  /^error(?:\[\w{1,12}\])?: \S/i,
];

/** A warning, or the source line that Node prints above a stack. */
const NOT_FATAL_IN_COMMAND = /^(?:npm )?warn(?:ing)?\b|\bthrow\b/i;
/** The ways in which migration tools pass on the database's error, the most telling first. */
const DATABASE_ERRORS = [
  /\b(?:django\.db\.utils|sqlalchemy\.exc|psycopg2?(?:\.errors)?)\.\w+: \S|\bPG::\w+: \S/,
  /\bERROR: +\S|\bSQLSTATE\b|\bpq: \S/,
  /^(?:\[?cause\]?: )?error: \S|migration failed with error: \S/,
];

const REFUSED_STATEMENT = /\b(?:column|relation|constraint|index|type) "|syntax error at/;

export const INSTALL_FIX = "Run the same install command in a fresh clone of this commit, and mend what it reports.";
const UPDATE_LOCKFILE = "Update the lockfile by running the package manager's `install`, and commit it.";
const REGISTRY = "Check that this machine can reach the package registry, or its proxy, and run it again.";

type Cause = [line: RegExp, fix: string];

/** Each pattern of a failed install is for the line that names the cause, and not for the error's code. */
const PACKAGE_CAUSES: Cause[] = [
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

const MACHINE_CAUSES: Cause[] = [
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

export interface Diagnosis {
  cause: keyof typeof FIXES;
  why: string;
  fix: string;
}

const FIXES = {
  "out-of-memory":
    "Give it more memory on the platform, or make it use less. Node's own limit is `--max-old-space-size` in `NODE_OPTIONS`.",
  "missing-variable": "Set {name} in `env`, or in `env-preview` or `env-production` for one role.",
  "database-refused":
    "Check that the database is running, and that the connection string in `env` is the one for this target.",
  "wrong-port": "Make the app listen on the port in the `PORT` variable.",
  "localhost-bind": "Make the app listen on `0.0.0.0`, in its code or with a flag in `start-command`.",
  "bad-answer": "Make the app answer that request in whole, valid HTTP, without TLS.",
  crash: "Mend that error, or set `start-command` if the app is started the wrong way.",
  "build-error": "Mend that error, or set `build-command` if the app is built the wrong way.",
  "pre-deploy-error": "Mend that error, in the migration or in the command that runs it.",
  "database-error": "Mend that error, in the migration or in the app.",
  "seed-error": "Mend that error, or correct `seed-command`.",
};

/** Says why a release failed, as far as its redacted log shows. The first cause that a line points to wins. */
export function diagnose({ stage, evidence }: FailedRelease): Diagnosis | undefined {
  const lines = lastLines(evidence.log);
  const memory = `The ${evidence.kind === "build" ? "build" : "app"} ran out of memory`;
  if (evidence.outOfMemory)
    return { cause: "out-of-memory", why: `${memory}: ${evidence.outOfMemory}`, fix: FIXES["out-of-memory"] };

  const unset = lines.findLast((line) => !NOT_FATAL.test(line) && missingVariableIn(line));
  const name = missingVariableIn(unset ?? "") ?? "";
  const anywhere =
    shownBy(lastMatch(lines, OUT_OF_MEMORY), "out-of-memory", memory) ??
    shownBy(unset, "missing-variable", `The variable ${name} is missing`, name) ??
    shownBy(
      lastMatch(lines, DATABASE_REFUSED),
      "database-refused",
      "The database could not be reached, or refused the connection",
    );
  if (stage === "pre-deploy" || stage === "seed") return anywhere ?? diagnoseCommand(lines, stage);
  if (anywhere) return anywhere;
  if (evidence.kind === "runtime") {
    // A platform that names no stage may have failed in the pre-deploy command.
    const refusal =
      stage === "deploy" &&
      lines.find((line) => REFUSED_STATEMENT.test(line) && DATABASE_ERRORS.some((each) => each.test(line)));
    return (
      diagnoseStart(lines, { stage, evidence }) ??
      shownBy(refusal, "database-error", "The database refused a statement")
    );
  }
  return stage === "install" || stage === "build" ? diagnoseBuild(lines, stage) : undefined;
}

function diagnoseCommand(lines: readonly string[], stage: "pre-deploy" | "seed"): Diagnosis | undefined {
  const errors = lines.filter((line) => !NOT_FATAL_IN_COMMAND.test(line));
  const line = [...DATABASE_ERRORS, ...BUILD_ERRORS]
    .map((pattern) => errors.find((each) => pattern.test(each)))
    .find(Boolean);
  return shownBy(line, `${stage}-error`, "It reported");
}

function diagnoseBuild(lines: readonly string[], stage: "install" | "build"): Diagnosis | undefined {
  // The first error is the cause; later ones tend to follow from it.
  const first = (pattern: RegExp): string | undefined =>
    lines.find((line) => pattern.test(line) && !/^(?:npm )?warn(?:ing)?\b/i.test(line));
  // A platform's build installs too, but there a lost connection or a missing program may be the app's own.
  for (const [pattern, fix] of stage === "install" ? [...PACKAGE_CAUSES, ...MACHINE_CAUSES] : PACKAGE_CAUSES) {
    const line = first(pattern);
    if (line) return { cause: "build-error", why: `The install reported: "${line}"`, fix };
  }
  const error = BUILD_ERRORS.map(first).find(Boolean);
  if (stage === "build") return shownBy(error, "build-error", "The build reported");
  const line = error ?? lines.at(-1);
  return line ? { cause: "build-error", why: `The install reported: "${line}"`, fix: INSTALL_FIX } : undefined;
}

function diagnoseStart(
  lines: readonly string[],
  { stage, evidence: { port, reachesLoopback } }: FailedRelease,
): Diagnosis | undefined {
  const taken = lastMatch(lines, PORT_TAKEN);
  const isOtherTaken = port !== undefined && Number(PORT_TAKEN.exec(taken ?? "")?.[1]) !== port;
  // An app that is still running may log errors too.
  const hasDied = stage === "run" || lastMatch(lines, PROCESS_DIED) !== undefined;
  const announcements = lines.filter(isAnnouncement);
  const ports = announcements.flatMap(portsIn);
  const elsewhere =
    port !== undefined && !ports.includes(port) && announcements.findLast((line) => portsIn(line).length > 0);
  const isHidden = !reachesLoopback && !lastMatch(announcements, OUTER_ADDRESS);
  return (
    shownBy(isOtherTaken && taken, "wrong-port", `The app asked for a port that is taken, instead of port ${port}`) ??
    shownBy(hasDied && lastMatch(lines, THROWN, NOT_RUNNABLE), "crash", "The app crashed") ??
    shownBy(!hasDied && lastMatch(lines, BAD_ANSWER), "bad-answer", "The router got no usable answer") ??
    shownBy(elsewhere, "wrong-port", `Traffic goes to port ${port}, but the app listens on ${ports.at(-1)}`) ??
    shownBy(
      isHidden && lastMatch(announcements, LOOPBACK_ONLY),
      "localhost-bind",
      "The app listens on localhost only, where the platform cannot reach it",
    )
  );
}

function shownBy(
  line: string | false | undefined,
  cause: Diagnosis["cause"],
  what: string,
  name = "",
): Diagnosis | undefined {
  return line ? { cause, why: `${what}: "${line}"`, fix: FIXES[cause].replace("{name}", name) } : undefined;
}

function lastMatch(lines: readonly string[], ...patterns: RegExp[]): string | undefined {
  return lines.findLast((line) => patterns.some((pattern) => pattern.test(line)));
}

function missingVariableIn(line: string): string | undefined {
  return MISSING_VARIABLE.map((pattern) => pattern.exec(line)?.groups?.name).find(Boolean);
}

/** npm follows a refusal with its whole usage text, which would push the cause out of the log's tail. */
export function withoutNpmUsage(log: string): string {
  const start = log.search(/^npm (?:error|ERR!) Clean install a project/m);
  const end = log.search(/Run "npm help \S+" for more info/);
  return start >= 0 && end > start ? log.slice(0, start) + log.slice(end).replace(/.*\n?/, "") : log;
}
