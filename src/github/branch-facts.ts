import type { GitHub } from "./client.js";
import type { PullRequest } from "./pull-request.js";
import { type Branch, branchPages, pullRequestPages } from "./repository.js";

/** What GitHub has for one branch. */
export interface BranchFacts {
  branch: Branch | undefined;
  open: PullRequest[];
  /** The pull request that was closed last. It is looked up only for a branch with no open one. */
  closed: PullRequest | undefined;
}

/** Reads whole lists, at 100 entries a request, or throws. `since` is when the oldest of the previews was last active. */
export async function listBranchFacts(
  github: GitHub,
  keys: readonly string[],
  keysOf: (branch: string) => readonly string[],
  since: Date,
): Promise<Map<string, BranchFacts>> {
  const facts = new Map(
    keys.map((key): [string, BranchFacts] => [key, { branch: undefined, open: [], closed: undefined }]),
  );
  const factsOf = (branch: string): BranchFacts[] => keysOf(branch).flatMap((key) => facts.get(key) ?? []);
  const [open, branches] = await Promise.all([
    readSteadily(
      () => pullRequestPages(github, "open"),
      (pr) => pr.number,
    ),
    readSteadily(
      () => branchPages(github),
      (branch) => branch.name,
    ),
  ]);
  for (const pr of open.filter(({ isOpen }) => isOpen)) for (const one of factsOf(pr.branch)) one.open.push(pr);
  for (const branch of branches) for (const one of factsOf(branch.name)) one.branch = branch;

  const unexplained = [...facts.values()].filter((one) => one.open.length === 0);
  if (unexplained.length === 0) return facts;
  for await (const page of pullRequestPages(github, "closed")) {
    for (const pr of page.filter(({ isOpen }) => !isOpen)) {
      for (const one of factsOf(pr.branch))
        if (Number(pr.closedAt ?? 0) >= Number(one.closed?.closedAt ?? 0)) one.closed = pr;
    }
    // A pull request that was last touched before every preview's last deploy cannot have ended one.
    if (unexplained.every((one) => one.closed) || Number(page.at(-1)?.updatedAt) < Number(since)) break;
  }
  return facts;
}

/** An entry that leaves a list shifts the later pages, and another slips through unseen. A second pass catches it. */
async function readSteadily<T>(pages: () => AsyncGenerator<T[]>, idOf: (item: T) => unknown): Promise<T[]> {
  const items = new Map<unknown, T>();
  for (let pass = 1; pass <= 2; pass++) {
    let count = 0;
    for await (const page of pages()) {
      count++;
      for (const item of page) items.set(idOf(item), item);
    }
    if (count === 1) break;
  }
  return [...items.values()];
}
