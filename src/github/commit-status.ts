// The status `branchline/preview`, which all the steps that preview a commit share.
// GitHub keeps every status that is posted. Each ends in one step's verdict, so no step can overwrite another's.

import { z } from "zod";
import { BranchlineError, hasCode } from "../errors/error.js";
import { poll } from "../system/deadline.js";
import type { Log } from "../system/log.js";
import { attempt, type GitHub } from "./client.js";
import { READ_LAG } from "./timings.js";

const CONTEXT = "branchline/preview";
const TAG = / \[v\d+ (\w+) (\w+)\]$/;
const MOST_CORRECTIONS = 5;
const needs = "statuses: write";

/** The first of these that any step has given decides the status. */
const VERDICTS = {
  failed: { state: "failure", words: "The preview or one of its checks has failed" },
  cancelled: { state: "error", words: "A run was stopped before it had checked the preview" },
  absent: { state: "error", words: "No preview serves this commit" },
  stopped: { state: "error", words: "The preview is paused or down" },
  working: { state: "pending", words: "The preview is being deployed" },
  fork: { state: "success", words: "The preview is ready, without the checks that would run a fork's code" },
  ready: { state: "success", words: "The preview is ready" },
  unneeded: { state: "success", words: "No preview is needed" },
} as const;

type Verdict = keyof typeof VERDICTS;

/** What one step says of one commit. */
export interface StatusReport {
  commit: string;
  /** A key for the preview, and then one for the step's apps. The first alone speaks for all of that preview's steps. */
  step: string;
  /** `started` takes back `stopped`, and brings back the verdict from before it. */
  verdict: Verdict | "started";
  previewUrl?: string;
  runUrl: string | undefined;
  /** The post step sends the report, perhaps long after it was true. */
  isLate?: boolean;
}

const Status = z.object({
  id: z.number(),
  state: z.string(),
  context: z.string(),
  description: z.string().nullish(),
  target_url: z.string().nullish(),
});

/** A status that we have posted. Its state and its address are the whole commit's, and its verdict is one step's. */
interface Entry extends Pick<z.infer<typeof Status>, "id" | "state" | "target_url"> {
  step: string;
  verdict: Verdict;
}

/** Returns whether the status is known to be right. */
export function reportStatus(github: GitHub, report: StatusReport, log: Log): Promise<boolean> {
  return attempt(log, `The status \`${CONTEXT}\` could not be posted.`, () => sendReport(github, report));
}

async function sendReport(github: GitHub, report: StatusReport): Promise<void> {
  const { commit, step, verdict: given } = report;
  // Only a success depends on what the other steps have said.
  const mayGoWithout = given !== "started" && VERDICTS[given].state !== "success";
  const earlier = await listEntries(github, commit).catch((error: unknown) => {
    if (mayGoWithout && !hasCode(error, "PERMISSION_DENIED")) return undefined;
    throw error;
  });
  const verdict = chooseVerdict(
    report,
    earlier?.filter((entry) => overlap(entry.step, step)),
  );
  if (!verdict) return;

  let entries: Entry[] = [{ id: 0, state: "", step, verdict }, ...(earlier ?? [])];
  for (let corrections = 0; corrections <= MOST_CORRECTIONS; corrections++) {
    const id = await post(github, report, entries);
    // Another step may have posted since our read. Whoever posts last sees that here.
    const readBack = async (): Promise<Entry[] | undefined> => {
      const listed = await listEntries(github, commit);
      return listed.some((entry) => entry.id === id) ? listed : undefined;
    };
    const listed = await poll(readBack, READ_LAG);
    if (!listed) break;
    if (listed[0]?.state === VERDICTS[combineVerdicts(listed)].state) return;
    entries = listed;
  }
  throw new BranchlineError("PLATFORM_UNAVAILABLE", {
    summary: "It may be out of date.",
    why: "GitHub does not show it as it was posted.",
    fix: "Run it again.",
  });
}

/** `own` holds the step's entries, newest first, if they could be read. */
function chooseVerdict({ verdict, isLate }: StatusReport, own: readonly Entry[] | undefined): Verdict | undefined {
  const last = own?.[0]?.verdict;
  if (verdict === "started")
    return last === "stopped" ? own?.find((entry) => entry.verdict !== "stopped")?.verdict : undefined;
  // Nothing could take it back for a step that has given no verdict of this commit.
  if (verdict === "stopped" && own?.length === 0) return undefined;
  const isOvertaken = isLate && last && last !== "working" && last !== verdict;
  return isOvertaken && VERDICTS[verdict].state === "success" ? undefined : verdict;
}

/** Each step's newest entry counts, unless a later one is about its whole preview. */
function combineVerdicts(entries: readonly Entry[]): Verdict {
  const latest = new Map<string, Verdict>();
  for (const { step, verdict } of entries.toReversed()) {
    const covered = [...latest.keys()].filter((other) => other.startsWith(step));
    for (const other of latest.keys()) if (overlap(other, step)) latest.delete(other);
    for (const other of covered.length > 0 ? covered : [step]) latest.set(other, verdict);
  }
  const given = new Set(latest.values());
  return (Object.keys(VERDICTS) as Verdict[]).find((verdict) => given.has(verdict)) ?? "working";
}

function overlap(step: string, other: string): boolean {
  return step.startsWith(other) || other.startsWith(step);
}

/** Posts the state of all `entries`, with the verdict of the first. Returns the status's id. */
async function post(github: GitHub, report: StatusReport, entries: readonly Entry[]): Promise<number> {
  const { commit, previewUrl, runUrl } = report;
  const whole = combineVerdicts(entries);
  const { state, words } = VERDICTS[whole];
  const earlierUrl = entries.find((entry) => entry.state === "success" && entry.verdict !== "unneeded")?.target_url;
  const params = {
    commit,
    context: CONTEXT,
    state,
    description: `${words} [v1 ${entries[0]?.step} ${entries[0]?.verdict}]`,
    target_url: (state === "success" && whole !== "unneeded" && (previewUrl ?? earlierUrl)) || runUrl,
  };
  return (await github.request({ route: "POST /statuses/{commit}", params, needs, repeatable: true }, Status)).id;
}

/** Returns the newest first. A verdict that only a later release knows is not taken for a success. */
async function listEntries(github: GitHub, commit: string): Promise<Entry[]> {
  const statuses = await github.list({ route: "GET /commits/{commit}/statuses", params: { commit }, needs }, Status);
  return statuses.flatMap(({ context, description, ...status }) => {
    const [, step, verdict = ""] = TAG.exec(description ?? "") ?? [];
    if (context.toLowerCase() !== CONTEXT || !step) return [];
    return { ...status, step, verdict: Object.hasOwn(VERDICTS, verdict) ? (verdict as Verdict) : "failed" };
  });
}
