import { stripVTControlCharacters } from "node:util";
import type { Evidence, Stage } from "../platforms/target.js";

export interface Diagnosis {
  cause:
    | "missing-variable"
    | "wrong-port"
    | "localhost-bind"
    | "database-refused"
    | "out-of-memory"
    | "crash"
    | "build-error";
  why: string;
  fix: string;
}

interface Failure {
  stage: Stage | "health";
  evidence: Evidence;
}

type Detector = (lines: readonly string[], failure: Failure) => Diagnosis | undefined;

// With both bounded, no log can make a pattern slow.
const MOST_CHARACTERS = 256 * 1024;
const LONGEST_LINE = 400;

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

const ANNOUNCEMENT = /\b(?:listening|running|started|serving|ready|available)\b|\b(?:Local|Network):/i;
const OTHER_LISTENER =
  /debugger|inspector|metrics|prometheus|database|postgres|mysql|redis|mongo|connect|proxy|\bnot\b/i;
const PORT =
  /(?:\bport:? ?|(?:localhost|\d\.\d{1,3}\.\d{1,3}\.\d{1,3}|\]|::| \*?):|listening on )(\d{2,5})\b(?![.:-]\d| ?ms)/i;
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

/** Why a release failed, as far as its redacted log shows. Without evidence there is no answer. */
export function diagnose(failure: Failure): Diagnosis | undefined {
  const lines = lastLines(failure.evidence.log);
  const particular = failure.evidence.kind === "build" ? [buildError] : [portTaken, crash, wrongPort, localhostBind];
  for (const detect of [outOfMemory, missingVariable, databaseRefused, ...particular]) {
    const diagnosis = detect(lines, failure);
    if (diagnosis) return diagnosis;
  }
  return undefined;
}

/** The ports on which an app's log says that it listens. */
export function announcedPorts(log: string): number[] {
  return [...new Set(lastLines(log).filter(isAnnouncement).flatMap(portsIn))];
}

const outOfMemory: Detector = (lines, { evidence }) => {
  const line = lines.findLast((text) => OUT_OF_MEMORY.test(text));
  const proof = evidence.outOfMemory ?? (line && quote(line));
  if (!proof) return undefined;
  return {
    cause: "out-of-memory",
    why: `The ${evidence.kind === "build" ? "build" : "app"} ran out of memory: ${proof}`,
    fix: "Give it more memory on the platform, or make it use less. Node's own limit is `--max-old-space-size` in `NODE_OPTIONS`.",
  };
};

const missingVariable: Detector = (lines) => {
  for (const line of lines.filter((text) => !NOT_FATAL.test(text)).reverse()) {
    const name = MISSING_VARIABLE.map((pattern) => pattern.exec(line)?.groups?.name).find(Boolean);
    if (!name) continue;
    return {
      cause: "missing-variable",
      why: `The variable ${name} is missing: ${quote(line)}`,
      fix: `Set ${name} in \`env\`, or in \`env-preview\` or \`env-production\` for one role.`,
    };
  }
  return undefined;
};

const databaseRefused: Detector = (lines) => {
  const line = lines.findLast((text) => DATABASE_REFUSED.test(text));
  if (!line) return undefined;
  return {
    cause: "database-refused",
    why: `The database could not be reached, or refused the connection: ${quote(line)}`,
    fix: "Check that the database is running, and that the connection string in `env` is the one for this target.",
  };
};

const portTaken: Detector = (lines, { evidence: { port } }) => {
  const line = lines.findLast((text) => PORT_TAKEN.test(text));
  if (!line || port === undefined || Number(PORT_TAKEN.exec(line)?.[1]) === port) return undefined;
  return portDiagnosis(`The app asked for a port that is taken, instead of port ${port}: ${quote(line)}`);
};

const wrongPort: Detector = (lines, { evidence: { port } }) => {
  const announcements = lines.filter((text) => isAnnouncement(text) && PORT.test(text));
  const line = announcements.at(-1);
  if (!line || port === undefined || announcements.flatMap(portsIn).includes(port)) return undefined;
  return portDiagnosis(`Traffic goes to port ${port}, but the app listens on ${portsIn(line)[0]}: ${quote(line)}`);
};

const localhostBind: Detector = (lines, { evidence }) => {
  const announcements = lines.filter(isAnnouncement);
  const line = announcements.findLast((text) => LOOPBACK_ONLY.test(text));
  if (!line || evidence.reachesLoopback || announcements.some((text) => OUTER_ADDRESS.test(text))) return undefined;
  return {
    cause: "localhost-bind",
    why: `The app listens on localhost only, where the platform cannot reach it: ${quote(line)}`,
    fix: "Make the app listen on `0.0.0.0`, in its code or with a flag in `start-command`.",
  };
};

const crash: Detector = (lines, { stage }) => {
  // An app that is still running may log errors too.
  if (stage !== "run" && !lines.some((text) => PROCESS_DIED.test(text))) return undefined;
  const line = lines.findLast((text) => THROWN.test(text) || NOT_RUNNABLE.test(text));
  if (!line) return undefined;
  return {
    cause: "crash",
    why: `The app crashed: ${quote(line)}`,
    fix: "Mend that error, or set `start-command` if the app is started the wrong way.",
  };
};

const buildError: Detector = (lines, { stage }) => {
  if (stage !== "build") return undefined;
  // The first error is the cause; later ones tend to follow from it.
  const line = BUILD_ERRORS.map((pattern) => lines.find((text) => pattern.test(text))).find(Boolean);
  if (!line) return undefined;
  return {
    cause: "build-error",
    why: `The build reported: ${quote(line)}`,
    fix: "Mend that error, or set `build-command` if the app is built the wrong way.",
  };
};

function portDiagnosis(why: string): Diagnosis {
  return { cause: "wrong-port", why, fix: "Make the app listen on the port in the `PORT` variable." };
}

function isAnnouncement(line: string): boolean {
  return ANNOUNCEMENT.test(line) && !OTHER_LISTENER.test(line);
}

function portsIn(line: string): number[] {
  const port = PORT.exec(line)?.[1];
  return port ? [Number(port)] : [];
}

function lastLines(log: string): string[] {
  const lines = log.slice(-MOST_CHARACTERS).split(/[\r\n]+/);
  return lines.map((line) => stripVTControlCharacters(line.slice(0, LONGEST_LINE)).trim()).filter(Boolean);
}

function quote(line: string): string {
  return `"${line}"`;
}
