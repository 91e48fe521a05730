import type { DeclaredMembers } from "../config/inputs/members.js";
import { problems, refuse } from "../errors/error.js";
import { MEMBER_ROLES, type Member } from "../platforms/platform.js";
import type { MemberChange } from "../report/schema.js";

export type PlannedChange = MemberChange & { member?: Member };

/** In the order to make them: rights are given before any are taken, so a run that dies leaves an admin. */
export function planMembers(declared: DeclaredMembers, members: readonly Member[]): PlannedChange[] {
  const changes = [...declared].flatMap(([email, role]): PlannedChange[] => {
    const member = members.find((each) => each.email.toLowerCase() === email);
    if (!member) return role === "none" ? [] : [{ action: "invite", email, to: role }];
    if (role === "none") return [{ action: "remove", email, from: member.role, member }];
    return role === member.role ? [] : [{ action: "change", email, from: member.role, to: role, member }];
  });
  const losses = changes.filter(isLoss);
  // An invitation makes no admin until it is accepted.
  const keepsAdmin = members.some(
    (member) => (changes.find((change) => change.member === member) ?? { to: member.role }).to === "admin",
  );
  const found = losses.flatMap(({ email, from, member }) =>
    problems([
      [
        member?.ownsToken,
        `${email} owns the token, and would lose rights by it.`,
        `Leave ${email} as ${from}, or use another admin's token.`,
      ],
      [
        from === "admin" && !keepsAdmin,
        `No admin would be left without ${email}.`,
        "Make another member `admin` first. An invitation counts once it is accepted.",
      ],
    ]),
  );
  refuse("USAGE_ERROR", "`members`", found);
  return [...changes.filter((change) => !isLoss(change)), ...losses];
}

function isLoss({ from, to }: MemberChange): boolean {
  return from !== undefined && (!to || MEMBER_ROLES.indexOf(to) > MEMBER_ROLES.indexOf(from));
}
