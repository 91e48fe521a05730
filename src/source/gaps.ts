import { refuse } from "../errors/error.js";
import { listSome } from "../system/text.js";
import type { Gap } from "./source.js";

const EXPLANATIONS: Record<Gap["cause"], { lacks: string; fix: string }> = {
  lfs: {
    lacks: "only a Git LFS pointer in place of",
    fix: "Give `actions/checkout` the option `lfs: true`, or run `git lfs pull`.",
  },
  submodule: {
    lacks: "none of the files of the submodule",
    fix: "Give `actions/checkout` the option `submodules: recursive`, or run `git submodule update --init --recursive`.",
  },
  sparse: {
    lacks: "been made sparse, and lacks",
    fix: "Add that to the `sparse-checkout` option of `actions/checkout`, or remove the option.",
  },
};

/** What is deployed under a commit's name must be that commit, whole. */
export function refuseGaps(gaps: readonly Gap[]): void {
  const problems = Object.entries(EXPLANATIONS).flatMap(([cause, { lacks, fix }]) => {
    const paths = new Set(gaps.filter((gap) => gap.cause === cause).map(({ path }) => `\`${path}\``));
    return paths.size > 0 ? { message: `The checkout has ${lacks} ${listSome([...paths])}.`, fix } : [];
  });
  refuse("USAGE_ERROR", "the checkout", problems);
}
