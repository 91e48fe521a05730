import { toBranchlineError } from "../errors/error.js";
import { Draft } from "../report/draft.js";
import type { Envelope, Outcome } from "../report/report.js";
import { checkInputs } from "../run/check-inputs.js";
import type { Invocation } from "../run/invocation.js";
import { prepare } from "../run/prepare.js";
import type { Run } from "../run/run.js";
import { withDeadline } from "../system/deadline.js";
import type { Job } from "../trigger/decide.js";
import { connect, disconnect } from "./connect.js";
import { deploy } from "./deploy.js";
import { doctor } from "./doctor.js";
import { env } from "./env.js";
import { promote } from "./promote.js";
import { purge } from "./purge.js";
import { rollback } from "./rollback.js";
import { status } from "./status.js";
import { sweep } from "./sweep.js";
import { teardown } from "./teardown.js";

const HANDLERS: Record<Job["command"], (run: Run) => Promise<Outcome>> = {
  deploy,
  promote,
  teardown,
  rollback,
  sweep,
  env,
  purge,
  status,
  doctor,
  connect,
  disconnect,
};

/** The one way in, for the action and the CLI alike. It never throws: every end is an envelope. */
export async function execute(invocation: Invocation): Promise<Envelope> {
  const draft = new Draft(invocation.secrets, invocation.log.warnings, invocation.errorDocs);
  try {
    const checked = checkInputs(invocation, draft);
    const outcome = await withDeadline(checked.inputs.timeout, invocation.cancellation, async () => {
      const run = await prepare(invocation, checked, draft);
      return "skip" in run ? draft.skip(run.skip) : HANDLERS[run.job.command](run);
    });
    return draft.finish(outcome);
  } catch (error) {
    return draft.finish("failed", toBranchlineError(error));
  }
}
