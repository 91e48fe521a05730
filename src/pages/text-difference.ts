// Compares the text of two sides, and leaves out whatever differs between the loads of one.

import { diffArrays } from "diff";

/** A line of a side's first load, and what stood in its place in the others. */
interface Slot {
  text: string;
  variants: string[];
  /** The load that lacked it had nothing in its place. */
  isOptional: boolean;
}

const KINDS = ["removed", "added"] as const;

export interface ChangedLine {
  kind: (typeof KINDS)[number];
  text: string;
}

type Hunk = Record<ChangedLine["kind"], Slot[]>;
type Comparator = (one: Slot, other: Slot) => boolean;

/** Aligning two texts that have little in common would take minutes. */
const MOST_EDITS = 1000;

/** Each side is given as the lines of each of its loads. A line that has only moved is left to the pictures. */
export function compareText(before: readonly string[][], after: readonly string[][]): ChangedLine[] {
  return findChanges(toSlots(before), toSlots(after), agree).flatMap((hunk) =>
    KINDS.flatMap((kind) => hunk[kind].filter(({ isOptional }) => !isOptional).map(({ text }) => ({ kind, text }))),
  );
}

function toSlots([first = [], ...others]: readonly string[][]): Slot[] {
  const toSlot = (text: string): Slot => ({ text, variants: [], isOptional: false });
  const slots = first.map(toSlot);
  for (const lines of others) {
    for (const { removed, added } of findChanges(slots, lines.map(toSlot), (one, other) => one.text === other.text)) {
      for (const [index, slot] of removed.entries()) {
        const variant = added[index]?.text;
        if (variant === undefined) slot.isOptional = true;
        else slot.variants.push(variant);
      }
    }
  }
  return slots;
}

/** Works like `findHunks`, but keeps a line only as often as its own side has it more often than the other. */
function findChanges(old: Slot[], now: Slot[], comparator: Comparator): Hunk[] {
  const gains = new Map<string, number>();
  const count = (text: string, change: number): unknown => gains.set(text, (gains.get(text) ?? 0) + change);
  for (const { text } of old) count(text, -1);
  for (const { text } of now) count(text, 1);
  const unlessMoved = (slots: Slot[], sign: number): Slot[] =>
    slots.filter(({ text }) => (gains.get(text) ?? 0) * sign > 0 && count(text, -sign));
  return findHunks(old, now, comparator).map(({ removed, added }) => ({
    removed: unlessMoved(removed, -1),
    added: unlessMoved(added, 1),
  }));
}

/** Lists the stretches in which the two differ. */
function findHunks(one: Slot[], other: Slot[], comparator: Comparator): Hunk[] {
  const parts = diffArrays(one, other, { comparator, maxEditLength: MOST_EDITS });
  if (!parts) return [{ removed: one, added: other }];
  const hunks: Hunk[] = [{ removed: [], added: [] }];
  for (const { added, removed, value } of parts) {
    if (added || removed) hunks.at(-1)?.[added ? "added" : "removed"].push(...value);
    else hunks.push({ removed: [], added: [] });
  }
  return hunks;
}

function agree(one: Slot, other: Slot): boolean {
  return one.text === other.text || fits(other.text, one) || fits(one.text, other);
}

/** Says whether the text has all the words that the slot kept in every load, such as the price beside a clock. */
function fits(text: string, slot: Slot): boolean {
  if (slot.variants.length === 0) return false;
  const [words, known] = [text.split(" "), [slot.text, ...slot.variants].map((each) => each.split(" "))];
  const [first = []] = known;
  const isKept = (index: number): boolean => known.every((each) => each.at(index) === first.at(index));
  const has = (index: number): boolean => words.at(index) === first.at(index);
  if (known.every(({ length }) => length === words.length))
    return first.every((_, index) => !isKept(index) || has(index));

  // Where the number of words varies, only those at the line's two ends can be matched.
  for (let index = 0; index < first.length && isKept(index); index++) if (!has(index)) return false;
  for (let index = -1; -index <= first.length && isKept(index); index--) if (!has(index)) return false;
  // A word that comes on top of a time or a count is news.
  return known.some(({ length }) => length !== first.length) || !first.some((_, index) => isKept(index));
}
