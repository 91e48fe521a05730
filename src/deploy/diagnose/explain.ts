import { BranchlineError, describeError, type ErrorCode } from "../../errors/error.js";
import type { Evidence, Rollout, Stage } from "../../platforms/rollout.js";
import type { Reporter } from "../../report/reporter.js";
import type { AppResult } from "../../report/result.js";
import { withGrace } from "../../system/deadline.js";
import { logTail, withoutAddresses, withoutUrlCredentials } from "../../variables/secrets.js";
import type { HealthFailure } from "../health/check.js";
import { type Diagnosis, diagnose, INSTALL_FIX, withoutNpmUsage } from "./causes.js";

export interface Failure {
  error: BranchlineError;
  log?: AppResult["log"];
  /** It is absent if we lost sight of the release. */
  stage?: Seen["stage"];
}

type Seen = (HealthFailure | { stage: Stage; why: string }) & { fix?: string };

const EVIDENCE_MS = 20_000;

const KINDS: Record<Seen["stage"], { code: ErrorCode; what: string; fix: string; cause?: string }> = {
  install: {
    code: "BUILD_FAILED",
    what: "did not build",
    fix: INSTALL_FIX,
  },
  build: { code: "BUILD_FAILED", what: "did not build", fix: "Mend what the build log shows, or set `build-command`." },
  "pre-deploy": {
    code: "DEPLOY_FAILED",
    what: "did not get past its pre-deploy command",
    fix: "Mend what the log shows, in the migration or in the command that runs it.",
  },
  seed: { code: "DEPLOY_FAILED", what: "was not seeded", fix: "Mend what the log shows, or correct `seed-command`." },
  deploy: {
    code: "DEPLOY_FAILED",
    what: "was not deployed",
    fix: "Read the log, and check that the app starts and answers on `health-path`.",
  },
  run: {
    code: "RUN_FAILED",
    what: "did not stay running",
    fix: "Mend what the runtime log shows, or set `start-command`.",
  },
  health: {
    code: "DEPLOY_FAILED",
    what: "did not pass its health check",
    fix: "Read the runtime log. Set `health-path` to a route that answers 2xx, or raise `health-timeout` for a slow start.",
    cause: "health-timeout",
  },
  refusal: {
    code: "DEPLOY_FAILED",
    what: "turns its visitors away",
    fix: "Find out why the app now refuses its visitors. If `/` is meant to answer so, set `health-path` to a route that answers 2xx.",
    cause: "refusal",
  },
  traffic: {
    code: "DEPLOY_FAILED",
    what: "failed too many of its visitors",
    fix: "Mend what the HTTP log and the runtime log show. If such a rate is usual, raise `max-error-rate`.",
    cause: "error-rate",
  },
  pages: {
    code: "DEPLOY_FAILED",
    what: "has a broken page",
    fix: "Mend the page, or take it out of `pages`.",
    cause: "broken-page",
  },
  smoke: {
    code: "DEPLOY_FAILED",
    what: "failed its smoke test",
    fix: "Mend what the test's output shows, or correct `smoke-command`.",
    cause: "smoke-test",
  },
};

/** The stage decides the code. The log can only add to why, so failing to fetch it changes no verdict. */
export async function explainFailure(reporter: Reporter, app: string, seen: Seen, rollout?: Rollout): Promise<Failure> {
  const kind = KINDS[seen.stage];
  const { output, diagnosis } = await investigate(reporter, app, seen, rollout);
  const error = new BranchlineError(kind.code, {
    summary: `${app} ${kind.what}.`,
    why: diagnosis ? `${seen.why} ${diagnosis.why}` : seen.why,
    fix: seen.fix ?? diagnosis?.fix ?? kind.fix,
    meta: { cause: diagnosis?.cause ?? kind.cause },
  });
  const tail = logTail(redact(output?.log ?? "", reporter), reporter.secrets);
  const shown = output?.kind === "runtime" ? withoutAddresses(tail) : tail;
  return { error, stage: seen.stage, log: output && tail.trim() ? { kind: output.kind, tail: shown } : undefined };
}

async function investigate(
  reporter: Reporter,
  app: string,
  seen: Seen,
  rollout: Rollout | undefined,
): Promise<{ output?: { kind: Evidence["kind"] | "smoke"; log: string }; diagnosis?: Diagnosis }> {
  if (seen.stage === "smoke") return { output: { kind: "smoke", log: seen.output } };
  const stage = seen.stage === "refusal" || seen.stage === "traffic" || seen.stage === "pages" ? "health" : seen.stage;
  const evidence = await withGrace(EVIDENCE_MS, async () =>
    rollout?.evidence?.(stage === "health" ? "run" : stage),
  ).catch((error: unknown) => {
    reporter.warn(`LOGS_FAILED: the log of ${app} could not be fetched. ${describeError(error)}`);
    return undefined;
  });
  if (evidence) evidence.log = withoutNpmUsage(evidence.log);
  // An app that answers at all has none of the faults that a log is searched for.
  if (stage !== seen.stage) return { output: evidence };
  const diagnosis = evidence && diagnose({ stage, evidence: { ...evidence, log: redact(evidence.log, reporter) } });
  return { output: evidence, diagnosis };
}

function redact(log: string, { secrets }: Reporter): string {
  return withoutUrlCredentials(secrets.redact(log));
}
