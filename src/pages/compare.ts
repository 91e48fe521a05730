// Tells from the loads of one page on two sides what has changed: its text first, and then its pixels.

import type { Images, Picture } from "./images.js";
import { comparePictures, type PicturedView } from "./picture-difference.js";
import { type ChangedLine, compareText } from "./text-difference.js";
import { type Box, type Redact, SCREENS, type View } from "./view.js";
import type { Visit } from "./visit.js";

/** A page on one screen. */
export interface Pictures {
  screen: string;
  before?: Picture;
  after?: Picture;
  /** Where the two differ. */
  areas: Box[];
}

export interface Difference {
  text: ChangedLine[];
  pictures: Pictures[];
  /** Its text holds a secret, so it has no pictures. */
  holdsSecret: boolean;
}

/** The loads of one page on the baseline and on the preview. */
interface Sides {
  before: readonly Visit[];
  after: readonly Visit[];
  redact: Redact;
}

interface Loads extends Sides {
  /** Every host of either side. A page that shows its own address has not changed by that. */
  hosts: readonly string[];
  images: Images;
}

/** A page is called changed only after this many loads of each side. */
const USUAL_LOADS = 3;
/** Text that varies can move things about in many ways, so it takes more loads to trust the pixels alone. */
const MOST_LOADS = 6;

/** Returns how many loads of each side it takes to believe the difference that these show, or 0 if they show none. */
export async function countLoadsNeeded(loads: Loads): Promise<number> {
  if (loads.after.length === 0 || findChangedText(loads).length > 0) return USUAL_LOADS;
  if ((await findChangedAreas(loads)).every((areas) => areas.length === 0)) return 0;
  const varies = (side: readonly Visit[]): boolean =>
    new Set(side.flatMap((load) => listLines(load, 0)).map(String)).size > 1;
  return varies(loads.before) || varies(loads.after) ? MOST_LOADS : USUAL_LOADS;
}

export async function describeDifference(loads: Loads): Promise<Difference> {
  const text = findChangedText(loads).map((line) => ({ ...line, text: loads.redact(line.text) }));
  return { text, ...pickPictures(loads, await findChangedAreas(loads)) };
}

/** For a page that has nothing to be compared with. */
export function describeAlone(visit: Visit, redact: Redact): Difference {
  return { text: [], ...pickPictures({ before: [], after: [visit], redact }, []) };
}

function pickPictures(sides: Sides, areas: readonly Box[][]): Omit<Difference, "text"> {
  if (holdsSecret(sides)) return { pictures: [], holdsSecret: true };
  const pictures = SCREENS.map(({ name }, screen) => {
    const [before, after] = [sides.before, sides.after].map(([first]) => first?.views?.[screen]?.picture);
    return { screen: name, before, after, areas: areas[screen] ?? [] };
  });
  return { pictures: pictures.filter(({ before, after }) => before || after), holdsSecret: false };
}

/** The narrower screen is read only for what it alone shows. */
function findChangedText({ before, after, hosts }: Loads): ChangedLine[] {
  const longestFirst = hosts.toSorted((one, other) => other.length - one.length);
  const withoutHosts = (text: string): string =>
    longestFirst.reduce((rest, host) => rest.replaceAll(host, "(this site)"), text);
  for (const screen of SCREENS.keys()) {
    const textsOf = (side: readonly Visit[]): string[][] =>
      side.flatMap((load) => listLines(load, screen)).map((lines) => lines.map(withoutHosts));
    const changes = compareText(textsOf(before), textsOf(after));
    if (changes.length > 0) return changes;
  }
  return [];
}

/** A status or a redirect counts as the page's first line. */
function listLines({ status = 200, leadsTo, views }: Visit, screen: number): string[][] {
  if (leadsTo) return [[`(leads to ${leadsTo})`]];
  const lead = status >= 400 ? [`(answers HTTP ${status})`] : [];
  return (views?.[screen]?.readings ?? [[]]).map((lines) => [...lead, ...lines.map(({ text }) => text)]);
}

/** Gives a list for each screen. */
async function findChangedAreas(loads: Loads): Promise<Box[][]> {
  if (holdsSecret(loads)) return [];
  const viewsOf = (side: readonly Visit[], screen: number): PicturedView[] =>
    side.map(({ views }) => views?.[screen]).filter((view): view is PicturedView => view?.picture !== undefined);
  const showsHost = ({ text }: { text: string }): boolean => loads.hosts.some((host) => text.includes(host));
  const { images, before, after } = loads;
  return Promise.all(
    SCREENS.map((_, screen) => comparePictures(images, viewsOf(before, screen), viewsOf(after, screen), showsHost)),
  );
}

/** The text is searched again, since the run may have learnt more secrets after the baseline was read. */
function holdsSecret({ before, after, redact }: Sides): boolean {
  const isSafe = ({ picture, readings }: View): boolean => {
    const text = readings[0].map((line) => line.text).join("\n");
    return picture !== undefined && redact(text) === text;
  };
  return !(before[0]?.views ?? []).every(isSafe) || !after.flatMap(({ views }) => views ?? []).every(isSafe);
}
