// A part is something that an app's report carries besides its deploy: a rehearsal, its pages, or the team's note.
// A new one needs a field in the schema's `Parts` and a row here. The comment, the summary and the terminal then show it.

import { remember } from "../system/promises.js";
import type { DetailLevel } from "./detail-level.js";
import { NOTE } from "./note.js";
import { PAGES } from "./pages.js";
import { REHEARSAL } from "./rehearsal.js";
import type { Parts } from "./schema.js";
import type { Part, Section } from "./section.js";

type PartName = keyof Parts;
type Served = { url?: string; error?: unknown; servingCommit?: string };

/** They are shown in this order. */
const PARTS: { [Name in PartName]-?: Part<NonNullable<Parts[Name]>> } = {
  rehearsal: REHEARSAL,
  pages: PAGES,
  note: NOTE,
};

function listParts(app: Parts): { name: PartName; part: Part<unknown>; data: unknown }[] {
  return (Object.keys(PARTS) as PartName[]).flatMap((name) =>
    app[name] === undefined ? [] : { name, part: PARTS[name] as Part<unknown>, data: app[name] },
  );
}

function mapParts(app: Parts, change: (part: Part<unknown>, data: unknown) => unknown): Parts {
  return Object.fromEntries(listParts(app).map(({ name, part, data }) => [name, change(part, data)]));
}

/** Picks the parts that the app has. */
export function partsOf(app: Parts): Parts {
  return mapParts(app, (_, data) => data);
}

export function shortenParts(app: Parts, level: DetailLevel): Parts {
  return mapParts(app, (part, data) => part.shorten(data, level));
}

/** Picks what a preview's row hands on to production's. */
export function partsAfterMerge(app: Parts): Parts {
  return partsOf(mapParts(app, (part, data) => part.afterMerge?.(data)));
}

/** After a failure or a rollback, the app's address leads to another release than the one that its parts are about. */
export function addressOfRelease({ url, error, servingCommit }: Served): string | undefined {
  return error || servingCommit ? undefined : url;
}

/** Apps that have the same part, as those that share a database do, share its section. */
export function sectionsOf<App extends Parts & Served>(apps: readonly App[]): { section: Section; apps: App[] }[] {
  const groups = new Map<string, { name: PartName; section: Section; apps: App[] }>();
  for (const app of apps) {
    for (const { name, part, data } of listParts(app)) {
      const section = part.describe(data, addressOfRelease(app));
      remember(groups, JSON.stringify(section), () => ({ name, section, apps: [] })).apps.push(app);
    }
  }
  return Object.keys(PARTS).flatMap((name) => [...groups.values()].filter((group) => group.name === name));
}
