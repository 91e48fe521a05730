import { randomInt } from "node:crypto";
import pLimit from "p-limit";
import type { Session } from "./browser.js";
import type { Redact } from "./view.js";
import { type Visit, type VisitRequest, visit } from "./visit.js";

interface PageRequest extends Omit<VisitRequest, "seed" | "redact" | "blockedHosts"> {
  /** Which of the page's loads this is, from 0. The same load of either side gets the same random numbers. */
  round: number;
}

export const PAGES_AT_ONCE = 4;

/** Opens the pages of a run's apps, a few at a time, and does without the other sites that hold them up. */
export class Visitor {
  private readonly limit = pLimit(PAGES_AT_ONCE);
  private readonly unresponsive = new Set<string>();
  private readonly seed = randomInt(1, 2 ** 30);

  constructor(
    readonly session: Session,
    readonly redact: Redact,
  ) {}

  open({ round, ...request }: PageRequest): Promise<Visit> {
    const seed = this.seed + round * 123_456_789;
    const load = (blocked: Iterable<string>): Promise<Visit> =>
      visit(this.session, { ...request, seed, redact: this.redact, blockedHosts: new Set(blocked) });
    return this.limit(async () => {
      const blocked = request.isLastTry ? [] : [...this.unresponsive];
      const seen = await load(blocked);
      if (seen.stalledBy.length === 0) return seen;
      const without = await load([...blocked, ...seen.stalledBy]);
      // A page that needs those sites is judged with them.
      if (without.isBlank || without.fault) return seen;
      for (const host of seen.stalledBy) this.unresponsive.add(host);
      const errors = seen.stalledBy.map((host) => `\`${host}\` held the page up, so it was loaded without that site`);
      return { ...without, errors: [...without.errors, ...errors] };
    });
  }
}
