import { readAccess, readRemote } from "../config/workflow.js";
import { bestEffort, GitHub } from "../github/client.js";
import { mergeRows } from "../github/comment/merge.js";
import { StickyComment } from "../github/comment/sticky.js";
import { Commits } from "../github/commits.js";
import { getStatus, setStatus } from "../github/deployments/api.js";
import type { Unfinished } from "../github/post-step-state.js";
import { Http } from "../http/client.js";
import { createRoute } from "../http/proxy.js";
import type { Row } from "../report/comment/row.js";
import { Git } from "../system/git.js";
import type { Log } from "../system/log.js";
import type { Environment } from "../system/shell.js";

const TIMEOUT_MS = 10_000;

/** Closes what a killed run left open, and restores rows that a slower job overwrote. A newer run's rows stay. */
export async function closeUnfinished(
  { openRecords, comment }: Unfinished,
  { environment, token, log }: { environment: Environment; token: string | undefined; log: Log },
): Promise<void> {
  const access = readAccess(environment, token || undefined, readRemote(environment, undefined));
  if (!access) return;
  const github = new GitHub(access, new Http(createRoute(environment), log, TIMEOUT_MS));

  const closeRecord = async (id: number): Promise<void> => {
    if ((await getStatus(github, id, 0)).state !== "open") return;
    await setStatus(github, id, { state: "error", description: "CANCELED before it finished" });
  };
  const closeRows = async (): Promise<void> => {
    if (!comment) return;
    const commits = new Commits(new Git("", {}), github, log);
    const ours = comment.rows.map(asEnded);
    await new StickyComment(github, comment.ref.pr, log).update((rows) => mergeRows(rows, ours, commits, comment.ref), {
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
