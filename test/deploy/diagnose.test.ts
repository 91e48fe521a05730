import { describe, expect, it } from "vitest";
import { diagnose } from "../../src/deploy/diagnose/causes.js";

const ofRun = (log, stage = "run", more = {}) =>
  diagnose({ stage, evidence: { kind: "runtime", log, port: 8080, ...more } });
const ofBuild = (log, stage = "build") => diagnose({ stage, evidence: { kind: "build", log } });

describe("quotes the line that shows", () => {
  it.each([
    ["missing-variable", "run", "error: Environment variable not found: DATABASE_URL."],
    ["missing-variable", "run", "Error: Missing required environment variable: STRIPE_KEY"],
    ["missing-variable", "run", "Error: DATABASE_URL is not set"],
    ["missing-variable", "run", 'Error: Environment variable "SECRET" is required'],
    ["missing-variable", "run", "KeyError: 'API_KEY'"],
    ["database-refused", "run", "Error: connect ECONNREFUSED 127.0.0.1:5432"],
    ["database-refused", "health", "Error: P1001: Can't reach database server at `db:5432`"],
    ["database-refused", "run", 'error: password authentication failed for user "app"'],
    ["out-of-memory", "run", "FATAL ERROR: Reached heap limit Allocation failed - JavaScript heap out of memory"],
    ["wrong-port", "health", "Example app listening on port 3000"],
    ["wrong-port", "deploy", "- Local:        http://localhost:3000"],
    ["wrong-port", "health", "2026-12-18 14:02:11 Server running at http://0.0.0.0:3000/"],
    ["wrong-port", "run", "Error: listen EADDRINUSE: address already in use :::3000"],
    ["localhost-bind", "health", "Server listening at http://127.0.0.1:8080"],
    ["localhost-bind", "health", "Network: use --host to expose"],
    ["crash", "run", "TypeError: Cannot read properties of undefined (reading 'cart')"],
    ["crash", "run", "Error [ERR_MODULE_NOT_FOUND]: Cannot find package 'hono'"],
    ["crash", "run", "ReferenceError: API_URL is not defined"],
    ["crash", "run", "sh: 1: next: not found"],
  ])("%s at %s: %s", (cause, stage, line) => {
    const diagnosis = ofRun(`> shop@1.0.0 start\r\n\u001b[31m${line}\u001b[0m\n    at main (server.js:3:9)\n`, stage);
    expect(diagnosis).toMatchObject({ cause, why: expect.stringContaining(`"${line}"`) });
  });

  it("the first error of a build", () => {
    const diagnosis = ofBuild("a.ts(1,1): error TS2304: First.\nb.ts(1,1): error TS2305: Second.\nError: exit 1");
    expect(diagnosis).toMatchObject({ cause: "build-error", why: expect.stringContaining("First.") });
  });

  it.each([
    ['error: column "age" of relation "people" contains null values', "Error.captureStackTrace(err);\nthrow err;"],
    ['django.db.utils.IntegrityError: column "age" contains null values', "Traceback (most recent call last):"],
    ['ERROR: relation "people" already exists', "Error: P3018\nA migration failed to apply."],
    ['PG::UndefinedColumn: ERROR:  column "name" does not exist', "StandardError: An error has occurred"],
    ["migration failed with error: alter table people - syntax error", "Warning: Error: an old option"],
    ["sh: 1: knex: not found", "> knex migrate:latest"],
  ])("the cause of a failed migration: %s", (line, before) => {
    for (const diagnosis of [ofBuild(`${before}\n${line}`, "pre-deploy"), ofRun(`${before}\n${line}`, "pre-deploy")]) {
      expect(diagnosis).toMatchObject({ cause: "pre-deploy-error", why: `It reported: "${line}"` });
    }
  });

  it("a refused migration", () => {
    expect(ofBuild("Error: P1001: Can't reach database server", "pre-deploy")?.cause).toBe("database-refused");
  });
});

it("names the missing variable in the fix", () => {
  expect(ofRun('throw new Error("OTHER_KEY is not set");\nError: API_KEY is not set')?.fix).toContain("Set API_KEY");
});

it("takes a measurement of memory without a log", () => {
  const diagnosis = ofRun("", "run", { outOfMemory: "Memory reached 0.5 of 0.5 GB" });
  expect(diagnosis).toMatchObject({ cause: "out-of-memory", why: expect.stringContaining("0.5 of 0.5 GB") });
});

it("blames the crash of an app that had started on some port", () => {
  expect(ofRun("Listening on port 3000\nError: Worker pool died")?.cause).toBe("crash");
});

describe("guesses nothing from", () => {
  it.each([
    ["an empty log", ""],
    ["Next.js's banner", "- Local:        http://localhost:8080\n✓ Ready in 312ms"],
    ["a greeting that says localhost", "Listening on http://localhost:8080"],
    ["a list of every address", "Server listening at http://127.0.0.1:8080\nServer listening at http://10.0.0.7:8080"],
    ["a second port", "Admin listening on port 9000\nListening on port 8080"],
    ["a debugger", "Debugger listening on ws://127.0.0.1:9229/abc"],
    ["a time of day", "Server started at 14:02:11"],
    ["a variable that has a default", "LOG_LEVEL is not set, defaulting to info"],
    ["a warning", "WARN: SENTRY_DSN is missing"],
    ["another service that refuses", "connect ECONNREFUSED 10.0.0.7:443"],
    ["an error in an app that is still running", "TypeError: cart is undefined"],
  ])("%s", (_name, log) => {
    expect(ofRun(log, "health")).toBeUndefined();
  });

  it("a port, when the platform's is unknown", () => {
    expect(ofRun("Listening on port 3000", "health", { port: undefined })).toBeUndefined();
  });

  it("a loopback address that the platform can reach", () => {
    expect(ofRun("Listening on 127.0.0.1:8080", "health", { reachesLoopback: true })).toBeUndefined();
  });

  it("a build log without an error", () => {
    expect(ofBuild("Compiled with 0 errors\nexit status 1")).toBeUndefined();
  });
});

it.each(["A", "A_", " ", "1.", "listening on ", "\u001b[", "connection to server ", "Env "])(
  "gets through megabytes of %j",
  (piece) => {
    const lines = `${piece.repeat(400)}\n`.repeat(2000);
    expect(ofRun(`${piece.repeat(1_000_000)}\n${lines}Error: the end`)?.why).toContain("the end");
  },
  10_000,
);

it.each([
  ["npm error Invalid: lock file's express@4.21.2 does not satisfy express@5.1.0", "commit package-lock.json"],
  [' ERR_PNPM_OUTDATED_LOCKFILE  Cannot install with "frozen-lockfile"', "Update the lockfile"],
  ["error Your lockfile needs to be updated, but yarn was run with `--frozen-lockfile`.", "Update the lockfile"],
  ["npm error notarget No matching version found for express@99.", "name or version"],
  ['npm error peer react@"^17" from old-ui@1.0.0', "legacy-peer-deps"],
  ['error shop@1.0.0: The engine "node" is incompatible with this module.', "setup-node"],
  ["ERROR: No matching distribution found for django==99", "name or version"],
  ["/bin/sh: 1: bundle: not found", "Install that program"],
  ["Error: the postinstall script broke", "fresh clone"],
])("a failed install quotes %j, and its fix has %j", (line, fix) => {
  const diagnosis = ofBuild(`npm warn deprecated Error: old\n${line}\nnpm error A complete log is in x`, "install");
  expect(diagnosis).toMatchObject({ why: expect.stringContaining(line.trim()), fix: expect.stringContaining(fix) });
});
