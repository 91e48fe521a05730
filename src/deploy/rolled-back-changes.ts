// A rollback leaves its commits on the branch, so the next merge would ship them again without a word.

import { isWithin } from "../source/paths.js";
import { isSameCommit, listSome, shortCommit } from "../system/text.js";
import type { Content } from "./content.js";
import type { DeployContext } from "./context.js";
import type { CurrentState } from "./current-state.js";
import type { KnownRelease } from "./release-history.js";

/** Production went from the commit `from` back to the commit `to`. */
interface Rollback {
  from: string;
  to: string;
}

/** `rolledBack` is what the platform knows, where no record does. */
export async function warnOfRolledBackChanges(
  { commits, reporter }: DeployContext,
  current: CurrentState & { content: Content },
  rolledBack: readonly KnownRelease[],
): Promise<void> {
  const { app, role, commit, content } = current;
  if (role !== "production" || !commit) return;
  for (const { from, to } of listRollbacks(current, rolledBack)) {
    // Only `force` or new variables release that very commit again, and either says that it is meant.
    if (isSameCommit(commit, from) || (await commits.relate(from, to)) === "behind") continue;
    if (((await commits.relate(commit, from)) ?? "ahead") !== "ahead") continue;
    const [changed, changedSince] = await Promise.all([
      commits.changedFiles(to, from),
      commits.changedFiles(from, commit),
    ]);
    const subject = `This release of ${app.name} holds ${shortCommit(from)}, which was rolled back`;
    const suspects = changed && filesOfApp(content, changed);
    if (!suspects || !changedSince) reporter.warn(`${subject}. Whether it has been mended since could not be checked.`);
    else if (suspects.length > 0 && !suspects.some((path) => changedSince.includes(path))) {
      reporter.warn(
        `${subject}, and none of its files has changed since: ${listSome(suspects)}. If the fault is still there, run \`rollback\` with \`hold\`.`,
      );
    }
  }
}

function listRollbacks({ records, live }: CurrentState, rolledBack: readonly KnownRelease[]): Rollback[] {
  const onRecord = records.flatMap(({ kind, state, commit, replaces, restored }) => {
    if (kind === "rollback" && state === "healthy") return { from: replaces?.commit, to: commit };
    return kind === "release" && restored ? { from: commit, to: replaces?.commit } : [];
  });
  const onPlatform = rolledBack.map(({ commit }) => ({ from: commit, to: live?.commit }));
  return [...onRecord, ...onPlatform].flatMap(({ from, to }) => (from && to ? { from, to } : []));
}

/** A deleted file is no longer in the source, so the app's folder counts too. An image may be built from any file. */
function filesOfApp({ source }: Content, paths: readonly string[]): string[] {
  if (!source) return [...paths];
  const own = new Set(source.files.map(({ path }) => path));
  return paths.filter((path) => own.has(path) || isWithin(source.appPath, path));
}
