// The shape in which each part of a report is worded, whether it then becomes Markdown or terminal text.

import type { DetailLevel } from "./detail-level.js";
import type { AppReport } from "./schema.js";

export interface Part<Data> {
  /** `address` is where the app serves the release that the part is about, if it does. */
  describe(data: Data, address: string | undefined): Section;
  /** Shortening again to the same level must change nothing. */
  shorten(data: Data, level: DetailLevel): Data | undefined;
  /** Returns what the pull request's row keeps of it once that row is about production. By default it keeps nothing. */
  afterMerge?(data: Data): Data | undefined;
}

/** Every text is prose with `backticks`, unless it says otherwise. */
export interface Section extends Pick<AppReport, "error" | "log"> {
  /** Its title is wholly our own words, and its verdict follows on the same line. */
  heading?: { icon: string; title: string; verdict: string; tone: "good" | "notable" | "bad"; link?: Link };
  /** What a reviewer must not miss. */
  items?: Item[];
  remarks?: string[];
  /** What is shown only on request. */
  folds?: Fold[];
  /** The workflow's own Markdown, which a terminal leaves out. */
  markdown?: string;
}

interface Link {
  label: string;
  url: string | undefined;
}

/** A link comes before its text. */
export interface Item {
  link?: Link;
  text: string;
}

export interface Fold {
  /** Wholly our own words. */
  title: string;
  items?: Item[];
  /** Lines that begin as those of a unified diff do. */
  diff?: string[];
}
