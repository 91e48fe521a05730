import { z } from "zod";
import { InvalidValue } from "../../errors/error.js";
import { MEMBER_ROLES, type MemberRole } from "../../platforms/platform.js";
import { parseYaml } from "../../system/yaml.js";
import { faultsOf, type Kind, kind, oneOf, quoted } from "./kinds.js";

/** By email in lower case. `none` removes. */
export type DeclaredMembers = ReadonlyMap<string, MemberRole | "none">;

const Role = oneOf([...MEMBER_ROLES, "none"] as const);

export const members: Kind<DeclaredMembers> = kind((text) => {
  const value = parseYaml("The `members` input", text);
  if (value instanceof InvalidValue) return value;
  const entries = Object.entries(z.record(z.string(), z.string()).safeParse(value).data ?? {});
  if (entries.length === 0)
    return new InvalidValue(
      "is not a map of email to role",
      "Write a line such as `ada@example.com: member` for each person.",
    );

  const declared = new Map<string, MemberRole | "none">();
  const faults: InvalidValue[] = [];
  for (const [written, word] of entries) {
    const email = written.trim().toLowerCase();
    const { data: role, error } = Role.safeParse(word.trim());
    if (!z.email({ pattern: z.regexes.unicodeEmail }).safeParse(email).success) {
      faults.push(
        new InvalidValue(
          `has ${quoted(written)}, which is no email address`,
          "Name each person by the email of their account.",
        ),
      );
    } else if (declared.has(email)) faults.push(new InvalidValue(`has ${email} twice`, "Keep one of the lines."));
    faults.push(
      ...faultsOf(error).map(
        ({ complaint, fix }) => new InvalidValue(`has a role for ${quoted(written)} that ${complaint}`, fix),
      ),
    );
    if (role) declared.set(email, role);
  }
  return faults.length > 0 ? faults : declared;
});
