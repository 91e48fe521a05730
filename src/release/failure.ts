import type { ErrorCode } from "../errors/codes.js";
import { BranchlineError, describeError } from "../errors/error.js";
import type { Evidence, Rollout, Settled, Stage } from "../platforms/target.js";
import type { AppReport } from "../report/report.js";
import type { Run } from "../run/run.js";
import { withGrace } from "../system/deadline.js";
import { logTail } from "../variables/log-tail.js";
import { diagnose } from "./diagnose.js";
import type { Sickness } from "./health.js";

export interface Failure {
  error: BranchlineError;
  log?: AppReport["log"];
}

const EVIDENCE_MS = 20_000;

const KINDS: Record<Stage | "health", { code: ErrorCode; what: string; fix: string; cause?: string }> = {
  build: { code: "BUILD_FAILED", what: "did not build", fix: "Mend what the build log shows, or set `build-command`." },
  deploy: {
    code: "DEPLOY_FAILED",
    what: "was not deployed",
    fix: "Read the log, and check `pre-deploy-command` and `health-path`.",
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
};

export function explainVerdict(
  run: Run,
  app: string,
  rollout: Rollout,
  verdict: Extract<Settled, { state: "failed" }>,
): Promise<Failure> {
  return explain(run, app, rollout, verdict.stage, verdict);
}

export async function explainSickness(
  run: Run,
  app: string,
  rollout: Rollout | undefined,
  sickness: Sickness,
): Promise<Failure> {
  if (sickness.kind !== "smoke")
    return explain(run, app, rollout, sickness.kind === "crash" ? "run" : "health", sickness);
  const error = new BranchlineError("DEPLOY_FAILED", {
    summary: `${app} failed its smoke test.`,
    why: sickness.why,
    fix: "Mend what the test's output shows, or correct `smoke-command`.",
    meta: { cause: "smoke-test" },
  });
  return { error, log: tailOf(run, "smoke", sickness.output) };
}

/** The stage decides the code. The log can only add to why, so failing to fetch it changes no verdict. */
async function explain(
  run: Run,
  app: string,
  rollout: Rollout | undefined,
  stage: Stage | "health",
  seen: { why: string; fix?: string },
): Promise<Failure> {
  const kind = KINDS[stage];
  const evidence = rollout && (await gather(run, app, rollout, stage === "health" ? "run" : stage));
  const diagnosis = evidence && diagnose({ stage, evidence: { ...evidence, log: run.secrets.redact(evidence.log) } });
  const error = new BranchlineError(kind.code, {
    summary: `${app} ${kind.what}.`,
    why: diagnosis ? `${seen.why} ${diagnosis.why}` : seen.why,
    fix: seen.fix ?? diagnosis?.fix ?? kind.fix,
    meta: { cause: diagnosis?.cause ?? kind.cause },
  });
  return { error, log: evidence && tailOf(run, evidence.kind, evidence.log) };
}

async function gather(run: Run, app: string, rollout: Rollout, stage: Stage): Promise<Evidence | undefined> {
  return withGrace(EVIDENCE_MS, () => rollout.evidence(stage)).catch((error: unknown) => {
    run.log.warn(`LOGS_FAILED: the log of ${app} could not be fetched. ${describeError(error)}`);
    return undefined;
  });
}

function tailOf(run: Run, kind: NonNullable<Failure["log"]>["kind"], log: string): Failure["log"] {
  const tail = logTail(log, run.secrets);
  return tail.trim() ? { kind, tail } : undefined;
}
