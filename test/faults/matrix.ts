// Runs cases, several lives at a time, and gives each case one verdict.
import { withVirtualTime } from "../support/clock.js";
import { type Case, platformOf } from "./cases.js";
import { FAULTS } from "./faults.js";
import { Life } from "./life.js";
import { isWrite } from "./requests.js";
import { canFollow, LIFE_ORDER } from "./scenarios.js";
import { runTrial, type Trial } from "./trial.js";

export interface Verdict extends Case, Pick<Trial, "ending" | "violations" | "log"> {
  /** `missed`: the request was never made, so the case proves nothing. */
  result: "survived" | "failed" | "missed";
  /** Whether other requests of the same run failed too. */
  wasShared: boolean;
}

export interface MatrixOptions {
  concurrency: number;
  /** Lets one run meet the same fault at many requests. Unless it ends green and sound, its cases are run again. */
  share?: boolean;
  /** Ends the matrix early, with no verdict on the cases that are under way. */
  signal?: AbortSignal;
  onVerdict?(verdict: Verdict): void;
}

/** Whether some requests are made depends on timing. */
const TRIES_TO_STRIKE = 3;

export async function runMatrix(cases: readonly Case[], options: MatrixOptions): Promise<Verdict[]> {
  const batches = options.share ? shareRuns(cases) : cases.map((one) => [one]);
  const waiting = batches.toSorted((one, other) => urgencyOf(other) - urgencyOf(one));
  const misses = new Map<Case, number>();
  const verdicts: Verdict[] = [];

  function decide(one: Case, result: Verdict["result"], { ending, violations, log }: Trial, wasShared = false) {
    const verdict = { ...one, result, ending, violations, wasShared, log };
    verdicts.push(verdict);
    options.onVerdict?.(verdict);
  }

  function judge(batch: Case[], trial: Trial) {
    const isSound = trial.violations.length === 0;
    const wasShared = trial.struck.length > 1;
    if (batch.length > 1 && !(isSound && trial.isGreen)) {
      const half = Math.ceil(batch.length / 2);
      return void waiting.unshift(batch.slice(0, half), batch.slice(half));
    }
    for (const one of batch) {
      misses.set(one, (misses.get(one) ?? 0) + 1);
      if (!isSound) decide(one, "failed", trial);
      else if (trial.struck.includes(one.request)) decide(one, "survived", trial, wasShared);
      else if (misses.get(one) === TRIES_TO_STRIKE) decide(one, "missed", trial);
      else waiting.unshift([one]);
    }
  }

  async function live(first: Case[]) {
    const [{ service, scenario: due }] = first;
    const platform = platformOf(service);
    let own: Case[] | undefined = first;
    let life: Life | undefined;
    for (const scenario of LIFE_ORDER) {
      if (life && !canFollow(life, scenario)) continue;
      const index = waiting.findIndex(([one]) => platformOf(one.service) === platform && one.scenario === scenario);
      const isOwn = own && scenario === due;
      const batch = isOwn ? own : index >= 0 && waiting.splice(index, 1)[0];
      if (isOwn) own = undefined;
      if (!batch) continue;
      const trial = await (async () => {
        life ??= await Life.begin(platform);
        return runTrial(life, batch);
      })().catch(asBrokenTrial);
      if (options.signal?.aborted) break;
      judge(batch, trial);
      // What a failed case leaves behind must not be blamed on the next.
      if (trial.violations.length > 0) break;
    }
    if (own) waiting.unshift(own);
    await life?.end();
  }

  async function work() {
    for (let batch = waiting.shift(); batch && !options.signal?.aborted; batch = waiting.shift()) {
      await withVirtualTime(() => live(batch));
    }
  }
  await Promise.all(Array.from({ length: options.concurrency }, work));
  return verdicts;
}

/** What is likeliest to find a bug goes first. */
function urgencyOf(batch: readonly Case[]): number {
  return (isWrite(batch[0].request) ? 2 : 0) + (batch.length > 1 || batch[0].fault === "outage" ? 1 : 0);
}

/** Reads and writes go apart, because a failed write adds reads and so would change their names. */
function shareRuns(cases: readonly Case[]): Case[][] {
  const batches: Case[][] = [];
  const kindOf = ({ service, scenario, fault, request }: Case) => [service, scenario, fault, isWrite(request)].join();
  for (const one of cases) {
    const batch = batches.findLast(([other]) => kindOf(other) === kindOf(one));
    if (batch && batch.length < FAULTS[one.fault].mostInOneRun) batch.push(one);
    else batches.push([one]);
  }
  return batches;
}

function asBrokenTrial(error: Error): Trial {
  const [headline = ""] = error.message.split("\n");
  return { struck: [], ending: "", isGreen: false, violations: [headline], log: error.stack ?? "" };
}
