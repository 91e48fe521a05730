// The words for an app's pages, which the comment, the job summary and the terminal share.

import type { Review, ReviewedPage } from "../pages/review.js";
import type { ChangedLine } from "../pages/text-difference.js";
import { plural } from "../system/text.js";
import { prose } from "./detail-level.js";
import { CUT, clip } from "./safe-text.js";
import type { PagesReport } from "./schema.js";
import type { Item, Part, Section } from "./section.js";

type Listed = PagesReport["listed"][number];

/** Further pages are folded, so that they cannot bury the rest of the comment. */
const MOST_OPEN_PAGES = 10;
const MOST_LINES = 6;
const LONGEST_LINE = 160;
/** So much of what two long lines share stays before the place where they part. */
const LEAD_IN = 40;
const MOST_ERRORS = 5;
const LONGEST_ERROR = 300;
const LONGEST_PATH = 500;
const ORDER = ["broken", "changed", "new", "same", "ok"];

export const PAGES: Part<PagesReport> = {
  describe({ counts, listed, remarks, reportUrl }, address) {
    const linkTo = (path: string): Item["link"] => ({ label: path, url: address && address + path });
    const told = listed.filter(({ state }) => state !== "same" && state !== "ok");
    const items = told.map((page) => ({ link: linkTo(page.path), text: describePage(page) }));
    const more = counts.broken + counts.changed + counts.new - Math.min(items.length, MOST_OPEN_PAGES);
    const errors = listed.flatMap(({ path, errors }) =>
      errors.map((error) => ({ link: linkTo(path), text: `reports: ${error}` })),
    );
    const diff = listed.flatMap(({ path, difference }) =>
      difference.length > 0 ? [`@@ ${path} @@`, ...difference] : [],
    );
    const hasPictures = counts.broken + counts.changed + counts.new > 0;
    const label = counts.changed > 0 ? "See before and after" : "See the report";
    return {
      heading: {
        ...summarize(counts),
        link: reportUrl && (hasPictures || errors.length > 0) ? { label, url: reportUrl } : undefined,
      },
      items: items.slice(0, MOST_OPEN_PAGES),
      remarks,
      folds: [
        { title: plural(more, "more page"), items: items.slice(MOST_OPEN_PAGES) },
        { title: "How the text differs", diff },
        {
          title: `⚠️ ${plural(errors.length, counts.same + counts.changed > 0 ? "new error" : "error")} in the browser`,
          items: errors,
        },
      ],
    };
  },

  shorten: (report, level) => ({
    ...report,
    listed: report.listed.slice(0, level.remarks).map((page) => ({
      ...page,
      difference: page.difference.slice(0, level.textLines),
      errors: page.errors.slice(0, level.textLines || 1).map((error) => prose(error, level)),
    })),
    remarks: report.remarks.map((remark) => prose(remark, level)).filter(Boolean),
  }),
};

function summarize(counts: PagesReport["counts"]): Omit<NonNullable<Section["heading"]>, "link"> {
  const all = Object.values(counts).reduce((sum, count) => sum + count);
  const of = (count: number): string => (count === all ? plural(all, "page") : `${count} of ${all} pages`);
  const differing = counts.changed + counts.new;
  if (counts.broken > 0) return { icon: "❌", tone: "bad", title: `${of(counts.broken)} broken`, verdict: "" };
  if (differing > 0) return { icon: "🖼️", tone: "notable", title: `${of(differing)} changed`, verdict: "" };
  const title = counts.same > 0 ? `${of(counts.same)} unchanged` : `${plural(all, "page")} opened`;
  return { icon: "✅", tone: "good", title, verdict: counts.same > 0 ? "" : "None is broken." };
}

function describePage({ state, onlyLooks }: Listed): string {
  if (state === "changed") return onlyLooks ? "looks different" : "reads differently";
  return `is ${state}`;
}

/** Keeps of a review what a comment can use. Unchanged pages are only counted. */
export function toPagesReport({ pages, remarks }: Review): PagesReport {
  const counts = { same: 0, changed: 0, new: 0, broken: 0, ok: 0 };
  for (const { state } of pages) counts[state]++;
  const toListed = ({ path, state, text = [], errors }: ReviewedPage): Listed => ({
    path: clip(path, LONGEST_PATH),
    state,
    onlyLooks: (state === "changed" && text.length === 0) || undefined,
    difference: excerpt(text),
    errors: errors.slice(0, MOST_ERRORS).map((error) => clip(error, LONGEST_ERROR)),
  });
  const listed = pages
    .filter(({ state, errors }) => (state !== "same" && state !== "ok") || errors.length > 0)
    .sort((one, other) => ORDER.indexOf(one.state) - ORDER.indexOf(other.state));
  return { counts, listed: listed.map(toListed), remarks };
}

/** Takes the first lines of both kinds, each from near the place where it parts from its counterpart. */
function excerpt(lines: readonly ChangedLine[]): string[] {
  const [removed, added] = [
    lines.filter(({ kind }) => kind === "removed"),
    lines.filter(({ kind }) => kind === "added"),
  ];
  const firstOf = (own: ChangedLine[], others: ChangedLine[]): ChangedLine[] =>
    own.slice(0, Math.max(MOST_LINES / 2, MOST_LINES - others.length));
  const chosen = new Set([...firstOf(removed, added), ...firstOf(added, removed)]);
  return lines
    .filter((line) => chosen.has(line))
    .map(({ kind, text }) => {
      const others = [...chosen].filter((other) => other.kind !== kind);
      const shared = Math.max(0, ...others.map((other) => sharedLength(text, other.text)));
      const shown = shared > LONGEST_LINE - LEAD_IN ? CUT + text.slice(shared - LEAD_IN) : text;
      return `${kind === "added" ? "+" : "-"} ${clip(shown, LONGEST_LINE)}`;
    });
}

function sharedLength(one: string, other: string): number {
  let length = 0;
  while (length < one.length && one[length] === other[length]) length++;
  return length;
}
