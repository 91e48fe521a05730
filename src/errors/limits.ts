import { BranchlineError } from "./error.js";

const MIB = 1024 * 1024;

export const LIMITS = {
  variableBytes: { most: MIB, what: "1 MiB of variable text" },
  variables: { most: 2000, what: "2,000 variables" },
  apps: { most: 100, what: "100 apps" },
  sourceFiles: { most: 500_000, what: "500,000 source files" },
  sourceBytes: { most: 2048 * MIB, what: "2 GiB of source" },
  replyBytes: { most: 32 * MIB, what: "32 MiB in an API reply" },
  yamlBytes: { most: MIB, what: "1 MiB of YAML" },
  yamlDepth: { most: 32, what: "32 levels of nesting in YAML" },
  yamlAliases: { most: 1000, what: "1,000 alias expansions in YAML" },
} as const;

export type Limit = keyof typeof LIMITS;

export function limitExceeded(limit: Limit, subject: string, fix: string): BranchlineError {
  return new BranchlineError("LIMIT_EXCEEDED", {
    summary: `${subject} is over a limit.`,
    why: `Branchline accepts at most ${LIMITS[limit].what}.`,
    fix,
    meta: { limit, most: LIMITS[limit].most },
  });
}

export function enforceLimit(limit: Limit, amount: number, subject: string, fix: string): void {
  if (amount > LIMITS[limit].most) throw limitExceeded(limit, subject, fix);
}
