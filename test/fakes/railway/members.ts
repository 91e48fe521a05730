// The first workspace's people. Nothing says that Railway protects its last admin, so the fake does not.

import { randomUUID } from "node:crypto";
import { deny } from "./access.js";
import type { FakeRailway } from "./fake.js";
import type { Resolvers } from "./queries.js";

export function memberResolvers(fake: FakeRailway): Resolvers {
  const reach = (id: string, access) => access.workspaces().find((each) => each.id === id) ?? deny();
  const asAdmin = (id: string, access) => {
    reach(id, access);
    access.requireAdmin();
  };
  const find = (userId: string) => {
    const member = fake.members.find(({ id }) => id === userId);
    if (!member) throw new Error("User not found");
    return member;
  };
  return {
    workspace: ({ workspaceId }, access) => reach(workspaceId, access) && { plan: fake.plan, members: fake.members },
    workspaceInviteCodeCreate: ({ workspaceId, input }, access) => {
      asAdmin(workspaceId, access);
      if (!["ADMIN", "MEMBER", "VIEWER"].includes(input.role)) throw new Error("Error in role - Invalid input");
      const code = randomUUID().slice(0, 11);
      fake.inviteCodes.set(code, input.role);
      return code;
    },
    workspaceUserInvite: ({ workspaceId, input: { code, email } }, access) => {
      asAdmin(workspaceId, access);
      if (email.endsWith(".invalid")) throw new Error(`Could not send ${code} to ${email}`);
      fake.invitations.push({ email, role: fake.inviteCodes.get(code) ?? deny() });
      return true;
    },
    workspacePermissionChange: ({ input }, access) => {
      asAdmin(input.workspaceId, access);
      find(input.userId).role = input.role;
      return true;
    },
    workspaceUserRemove: ({ workspaceId, input }, access) => {
      asAdmin(workspaceId, access);
      fake.members.splice(fake.members.indexOf(find(input.userId)), 1);
      return true;
    },
  };
}
