// What the fakes take for granted and no source settles, checked on the way through the canary's life.
import { setTimeout as delay } from "node:timers/promises";

export class Assumptions {
  #verdicts = new Map();

  /** By the step that they follow, each a sentence and a check. A check that returns nothing has not met its case. */
  constructor(byStep) {
    this.byStep = byStep;
  }

  async checkAfter(step, runs) {
    for (const [text, holds] of Object.entries(this.byStep[step] ?? {})) {
      try {
        const verdict = await holds(runs);
        if (verdict !== undefined) this.#verdicts.set(text, verdict ? "held" : "**broken**");
      } catch (error) {
        console.error(`"${text}" could not be checked. ${error.message}`);
      }
    }
  }

  /** In Markdown. */
  table() {
    const texts = Object.values(this.byStep).flatMap(Object.keys);
    const rows = texts.map((text) => `| ${text} | ${this.#verdicts.get(text) ?? "not met"} |`);
    return ["| Assumption | Result |", "| --- | --- |", ...rows].join("\n");
  }
}

/** Whether something comes to be so. An error counts as "not yet". */
export async function within(ms, isSo) {
  for (const endsAt = Date.now() + ms; ; await delay(Math.min(ms / 10, 2000))) {
    if (await isSo().catch(() => false)) return true;
    if (Date.now() >= endsAt) return false;
  }
}

export async function readJson(url, headers) {
  const reply = await fetch(url, { headers, signal: AbortSignal.timeout(60_000) });
  if (!reply.ok) throw new Error(`${new URL(url).pathname} answered HTTP ${reply.status}.`);
  return reply.json();
}
