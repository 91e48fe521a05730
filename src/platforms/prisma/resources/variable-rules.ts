import type { Problem } from "../../../errors/error.js";
import { isMark } from "../previews/marks.js";

const KEY = /^[A-Z_][A-Z0-9_]{0,255}$/;
const MOST_VALUE_BYTES = 8192;

export function checkVariable(name: string, value: string): Problem[] {
  const problems: Problem[] = [];
  if (!KEY.test(name) || isMark(name)) {
    problems.push({
      message: `\`${name}\` is not a name that can be set on Prisma.`,
      fix: "In `env`, use at most 256 capital letters, digits and underscores, with no digit or `BRANCHLINE_` first.",
    });
  }
  if (value === "") {
    problems.push({
      message: `\`${name}\` is empty, which Prisma refuses.`,
      fix: "Give it a value in `env`, or leave it out.",
    });
  }
  if (Buffer.byteLength(value) > MOST_VALUE_BYTES) {
    problems.push({
      message: `\`${name}\` is longer than the 8,192 bytes that Prisma takes.`,
      fix: "Shorten it in `env`, or split it in two.",
    });
  }
  return problems;
}
