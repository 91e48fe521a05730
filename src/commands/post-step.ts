import { readAccess, readRemote } from "../config/workflow.js";
import { bestEffort, GitHub } from "../github/client.js";
import { mergingRows } from "../github/comment/merge.js";
import { StickyComment } from "../github/comment/sticky.js";
import { Commits } from "../github/commits.js";
import { getStatus, type NewStatus, setStatus } from "../github/deployments/api.js";
import type { RecordStatus } from "../github/deployments/record.js";
import type { Unfinished } from "../github/post-step-state.js";
import { Http } from "../http/client.js";
import { createRoute } from "../http/proxy.js";
import type { Row } from "../report/comment/row.js";
import { Git } from "../system/git.js";
import type { Log } from "../system/log.js";
import type { Environment } from "../system/shell.js";

const TIMEOUT_MS = 10_000;

/** Writes what the run could not, and restores rows that a slower job overwrote. A newer run's rows stay. */
export async function closeUnfinished(
  { records, comments }: Unfinished,
  { environment, token, log }: { environment: Environment; token: string | undefined; log: Log },
): Promise<void> {
  const access = readAccess(environment, token || undefined, readRemote(environment, undefined));
  if (!access) return;
  const github = new GitHub(access, new Http(createRoute(environment), log, TIMEOUT_MS));
  const commits = new Commits(new Git("", {}), github, log);

  const closeRecord = async (id: number, owed: NewStatus): Promise<void> => {
    const status = statusToWrite(owed, await getStatus(github, id, 0));
    if (status) await setStatus(github, id, status);
  };
  const closeRows = async ({ ref, rows }: Unfinished["comments"][number]): Promise<void> => {
    const ours = rows.map(asEnded);
    const comment = new StickyComment(github, ref.pr, log, rows[0]?.owner);
    await comment.update(mergingRows(ours, commits, ref), { confirm: true });
  };
  const closeRecords = async (): Promise<void> => {
    // Retiring comes first: no later run looks behind a success for an older one that is still shown.
    for (const isRetiring of [true, false]) {
      const due = records.filter(([, { state }]) => (state === "inactive") === isRetiring);
      await Promise.all(
        due.map(([id, owed]) =>
          bestEffort(log, "A GitHub Deployment could not be closed.", () => closeRecord(id, owed)),
        ),
      );
    }
  };
  await Promise.all([
    closeRecords(),
    ...comments.map((owed) =>
      bestEffort(log, "The pull request's comment could not be closed.", () => closeRows(owed)),
    ),
  ]);
}

function statusToWrite(owed: NewStatus, now: RecordStatus): NewStatus | undefined {
  if (now.state === "open") return owed;
  if (owed.state === "inactive") return now.isRetired ? undefined : owed;
  if (now.state !== "dropped" || owed.state === "error") return undefined;
  // Another run has taken this one for lost, and gone on. The verdict still counts, but its release may not be live.
  return owed.state === "success" ? { ...owed, state: "inactive" } : owed;
}

/** Dated just after the row that it ends, so that whatever a later run wrote still outranks it. */
function asEnded(row: Row): Row {
  if (row.state !== "deploying") return row;
  const updatedAt = new Date(Date.parse(row.updatedAt) + 1).toISOString();
  // The platform may have gone on without us.
  return { ...row, state: "cancelled", updatedAt, servingCommit: undefined, production: row.production && "unknown" };
}
