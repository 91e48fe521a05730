import { BranchlineError } from "../errors/error.js";
import { type PlannedChange, planMembers } from "../operate/members-plan.js";
import { lacks, type Member, type PlatformWorkspace } from "../platforms/platform.js";
import { type CommandResult, failure, planned, withFacts } from "../report/result.js";
import type { MemberChange, Result } from "../report/schema.js";
import { findProject } from "../resolve/project.js";
import type { Log } from "../system/log.js";
import { plural } from "../system/text.js";
import type { Run } from "./run.js";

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

    const made: PlannedChange[] = [];
    const result = await applyChanges(workspace, changes, reporter, made).catch(failure);
    return {
      ...result,
      memberChanges: made.map(withoutMember),
      notes: [...made.map((change) => `Done: ${describeChange(change)}.`), ...notes],
    };
  });
}

/** One at a time, and no further than the first failure. `made` holds those that went through. */
async function applyChanges(
  workspace: PlatformWorkspace,
  changes: readonly PlannedChange[],
  log: Log,
  made: PlannedChange[],
): Promise<CommandResult> {
  for (const change of changes) {
    const { email, member, to } = change;
    log.info(describeChange(change));
    // Somebody else may have demoted the admin that the plan counted on.
    if (change.from === "admin") planMembers(new Map([[email, to ?? "none"]]), await workspace.members());
    if (member) await (to ? workspace.setRole(member, to) : workspace.remove(member));
    else if (to) await workspace.invite(email, to);
    made.push(change);
  }
  return {
    outcome: "ok",
    members: toReport(await workspace.members()),
    reason: changes.length === 0 ? "Nothing had to change." : undefined,
  };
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
