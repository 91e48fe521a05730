import { Ancestry } from "../github/ancestry.js";
import { bestEffort } from "../github/best-effort.js";
import { GitHub } from "../github/client.js";
import { StickyComment } from "../github/comment.js";
import { getStanding, setStatus } from "../github/deployments.js";
import { CommitOrder } from "../github/order.js";
import { mergeRows } from "../github/row-merge.js";
import type { TrailState } from "../github/trail.js";
import { Http } from "../http/client.js";
import { createRoute } from "../http/proxy.js";
import type { Row } from "../report/row.js";
import { readAccess, readRemote } from "../run/workflow.js";
import { Git } from "../system/git.js";
import type { Log } from "../system/log.js";
import type { Environment } from "../system/shell.js";

const PATIENCE_MS = 10_000;

/** Closes what a killed run left open, and restores rows that a slower job overwrote. A newer run's rows stay. */
export async function finishTrail(
  { openRecords, comment }: TrailState,
  { environment, token, log }: { environment: Environment; token: string | undefined; log: Log },
): Promise<void> {
  const access = readAccess(environment, token || undefined, readRemote(environment, undefined));
  if (!access) return;
  const github = new GitHub(access, new Http(createRoute(environment), log, PATIENCE_MS));

  const closeRecord = async (id: number): Promise<void> => {
    if ((await getStanding(github, id, 0)).state !== "open") return;
    await setStatus(github, id, { state: "error", description: "CANCELED before it finished" });
  };
  const closeRows = async (): Promise<void> => {
    if (!comment) return;
    const order = new CommitOrder(comment.line, new Ancestry(new Git("", {}), github, log), github, log);
    const ours = comment.rows.map(asEnded);
    await new StickyComment(github, comment.line.pr, log).update((rows) => mergeRows(rows, ours, order), {
      confirm: true,
    });
  };
  await Promise.all([
    bestEffort(log, "A GitHub Deployment could not be closed.", () => Promise.all(openRecords.map(closeRecord))),
    bestEffort(log, "The pull request's comment could not be closed.", closeRows),
  ]);
}

/** Dated just after the row that it ends, so that whatever a later run wrote still outranks it. */
function asEnded(row: Row): Row {
  if (row.state !== "deploying") return row;
  const updatedAt = new Date(Date.parse(row.updatedAt) + 1).toISOString();
  // The platform may have gone on without us.
  return { ...row, state: "cancelled", updatedAt, servingCommit: undefined, production: row.production && "unknown" };
}
