/** From the most rights to the least. */
export const MEMBER_ROLES = ["admin", "member", "viewer"] as const;
export type MemberRole = (typeof MEMBER_ROLES)[number];

export interface Member {
  id: string;
  email: string;
  name?: string;
  role: MemberRole;
  /** The token that this run uses is theirs. */
  ownsToken: boolean;
}

/** The people who share a project's account. A change of a member has been read back when it returns. */
export interface PlatformWorkspace {
  name: string;
  members(): Promise<Member[]>;
  invite(email: string, role: MemberRole): Promise<void>;
  setRole(member: Member, role: MemberRole): Promise<void>;
  remove(member: Member): Promise<void>;
}
