import { refuse } from "../errors/error.js";
import { listSome } from "../system/text.js";
import type { Gap } from "./source.js";

type CheckoutPlace = "workflow" | "terminal";

const EXPLANATIONS: Record<Gap["cause"], Record<"lacks" | CheckoutPlace, string>> = {
  lfs: {
    lacks: "only a Git LFS pointer in place of",
    workflow: "Give `actions/checkout` the option `lfs: true`.",
    terminal: "Run `git lfs pull`.",
  },
  submodule: {
    lacks: "none of the files of the submodule",
    workflow: "Give `actions/checkout` the option `submodules: recursive`.",
    terminal: "Run `git submodule update --init --recursive`.",
  },
  sparse: {
    lacks: "been made sparse, and lacks",
    workflow: "Add that to the `sparse-checkout` option of `actions/checkout`, or remove the option.",
    terminal: "Add that with `git sparse-checkout add`, or run `git sparse-checkout disable`.",
  },
};

/** What is deployed under a commit's name must be that commit, whole. */
export function refuseGaps(gaps: readonly Gap[], place: CheckoutPlace): void {
  const problems = Object.entries(EXPLANATIONS).flatMap(([cause, { lacks, [place]: fix }]) => {
    const paths = new Set(gaps.filter((gap) => gap.cause === cause).map(({ path }) => `\`${path}\``));
    return paths.size > 0 ? { message: `The checkout has ${lacks} ${listSome([...paths])}.`, fix } : [];
  });
  refuse("USAGE_ERROR", "the checkout", problems);
}
