import { BranchlineError, isInterruption, toBranchlineError } from "../errors/error.js";
import { type PlannedChange, planMembers } from "../operate/members-plan.js";
import { lacks, type Member, type PlatformWorkspace } from "../platforms/platform.js";
import { type CommandResult, failure, planned, withFacts } from "../report/result.js";
import type { MemberChange, Result } from "../report/schema.js";
import { findProject } from "../resolve/project.js";
import { currentSignal } from "../system/deadline.js";
import type { Log } from "../system/log.js";
import { plural } from "../system/text.js";
import type { Run } from "./run.js";

interface FailedChange {
  change: PlannedChange;
  error: BranchlineError;
}

export async function members(run: Run): Promise<CommandResult> {
  const { inputs, reporter } = run;
  const [account, project] = await Promise.all([run.connect(), findProject(run)]);
  return withFacts({ project }, async () => {
    const workspace = (await account.openWorkspace?.(project)) ?? lacks(run.platform, "members");
    reporter.info(`Workspace: ${workspace.name}`);
    const before = await workspace.members();
    if (!inputs.members) return { outcome: "ok", members: toReport(before) };

    const changes = planMembers(inputs.members, before);
    confirmRemovals(changes, inputs.yes);
    const notes = changes.some(({ action }) => action === "invite")
      ? [`${run.platform.title} does not list pending invitations. Until one is accepted, each run sends another.`]
      : [];
    if (inputs["dry-run"]) {
      const plan = planned(changes.length > 0 ? changes.map(describeChange) : ["Change nothing"]);
      return { ...plan, members: toReport(before), memberChanges: changes.map(withoutMember), notes };
    }

    const { made, failures } = await applyChanges(workspace, changes, reporter);
    const done = {
      memberChanges: made.map(withoutMember),
      notes: [...made.map((change) => `Done: ${describeChange(change)}.`), ...notes],
    };
    return withFacts(done, async () => {
      const error = summarizeFailures(failures, changes.length);
      if (!error) {
        const reason = changes.length === 0 ? "Nothing had to change." : undefined;
        return { outcome: "ok", members: toReport(await workspace.members()), reason };
      }
      // The failures matter more than a list that cannot be read.
      return { ...failure(error), members: await workspace.members().then(toReport, () => undefined) };
    });
  });
}

/** Tries every change in turn, so that a failed invitation holds up no removal. */
async function applyChanges(
  workspace: PlatformWorkspace,
  changes: readonly PlannedChange[],
  log: Log,
): Promise<{ made: PlannedChange[]; failures: FailedChange[] }> {
  const made: PlannedChange[] = [];
  const failures: FailedChange[] = [];
  for (const change of changes) {
    try {
      currentSignal().throwIfAborted();
      log.info(describeChange(change));
      await applyChange(workspace, change);
      made.push(change);
    } catch (error) {
      failures.push({ change, error: toBranchlineError(error) });
    }
  }
  return { made, failures };
}

async function applyChange(workspace: PlatformWorkspace, { email, member, from, to }: PlannedChange): Promise<void> {
  // The admin that the plan counted on may have been demoted since, or have failed to become one.
  if (from === "admin") planMembers(new Map([[email, to ?? "none"]]), await workspace.members());
  if (member) await (to ? workspace.setRole(member, to) : workspace.remove(member));
  else if (to) await workspace.invite(email, to);
}

/** Returns one error that names each failure. It has the first one's code, unless the run was cut short. */
function summarizeFailures(failures: readonly FailedChange[], total: number): BranchlineError | undefined {
  const errors = failures.map(({ error }) => error);
  const main = errors.find(isInterruption) ?? errors[0];
  if (!main) return undefined;
  return new BranchlineError(main.code, {
    ...main.details,
    summary: `${failures.length} of ${plural(total, "change")} failed. ${main.details.summary}`,
    why: failures.map(({ change, error }) => `${describeChange(change)}: ${error.details.why}`).join("\n"),
    fix: [...new Set(errors.map(({ details }) => details.fix))].join("\n"),
  });
}

function confirmRemovals(changes: readonly MemberChange[], yes: boolean): void {
  const emails = changes.flatMap(({ action, email }) => (action === "remove" ? email : []));
  if (emails.length === 0 || yes) return;
  throw new BranchlineError("CONFIRMATION_REQUIRED", {
    summary: `This would remove ${plural(emails.length, "member")}, so nothing was changed.`,
    why: `${emails.join(", ")} would lose every project of the workspace.`,
    fix: "Set `yes` to accept that, or take them out of `members`.",
  });
}

function describeChange({ action, email, from, to }: MemberChange): string {
  return {
    invite: `Invite ${email} as ${to}`,
    change: `Change ${email} from ${from} to ${to}`,
    remove: `Remove ${email}`,
  }[action];
}

function withoutMember({ member, ...change }: PlannedChange): MemberChange {
  return change;
}

function toReport(all: readonly Member[]): Result["members"] {
  return all
    .map(({ email, name, role }) => ({ email, name, role }))
    .sort((one, other) => one.email.localeCompare(other.email, "en"));
}
