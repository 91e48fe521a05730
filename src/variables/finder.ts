/** Strings are looked up by this many of their first or last characters. */
const KEY_LENGTH = 6;
/** A longer string is kept in pieces, which bounds the work at any one place in a text. */
const PIECE_LENGTH = 128;
/** Less than this at the edge of a text is more likely chance than a cut. */
const SHORTEST_CUT = 8;

export type Span = [start: number, end: number];

/** Finds any of many strings in one pass over a text. */
export class Finder {
  private readonly pieces = new Set<string>();
  private readonly tiny: string[] = [];
  private readonly byHead = new Map<number, { pieces: string[]; lengths: number[] }>();
  private readonly byTail = new Map<number, string[]>();

  add(text: string): void {
    for (let at = 0; at < text.length; at += PIECE_LENGTH) {
      // The last piece reaches back, so that it is never short enough to match by chance.
      const start = Math.max(Math.min(at, text.length - PIECE_LENGTH), 0);
      this.addPiece(text.slice(start, start + PIECE_LENGTH));
    }
  }

  /** Finds every occurrence, overlapping ones too, in no order. */
  findWhole(text: string): Span[] {
    const spans: Span[] = [];
    for (let at = 0; at + KEY_LENGTH <= text.length; at++) {
      const lengths = this.byHead.get(keyAt(text, at))?.lengths;
      const length = lengths?.find((one) => at + one <= text.length && this.pieces.has(text.slice(at, at + one)));
      if (length) addSpan(spans, at, at + length);
    }
    for (const piece of this.tiny) {
      for (let at = text.indexOf(piece); at >= 0; at = text.indexOf(piece, at + 1)) spans.push([at, at + piece.length]);
    }
    return spans;
  }

  /** Finds the longest start of `text` that is the end of a string, and what that string has before it. */
  findCutAtStart(text: string): { fragment: string; lost: string } | undefined {
    for (let end = Math.min(text.length, PIECE_LENGTH); end >= SHORTEST_CUT; end--) {
      const candidates = this.byTail.get(keyAt(text, end - KEY_LENGTH));
      if (!candidates) continue;
      const fragment = text.slice(0, end);
      const piece = candidates.find((candidate) => candidate.endsWith(fragment));
      if (piece) return { fragment, lost: piece.slice(0, -end) };
    }
    return undefined;
  }

  /** Finds the longest end of `text` that is the start of a string. */
  findCutAtEnd(text: string): string | undefined {
    for (let start = Math.max(text.length - PIECE_LENGTH, 0); start + SHORTEST_CUT <= text.length; start++) {
      const candidates = this.byHead.get(keyAt(text, start))?.pieces;
      if (!candidates) continue;
      const fragment = text.slice(start);
      if (candidates.some((candidate) => candidate.startsWith(fragment))) return fragment;
    }
    return undefined;
  }

  private addPiece(piece: string): void {
    if (this.pieces.has(piece)) return;
    this.pieces.add(piece);
    if (piece.length < KEY_LENGTH) {
      this.tiny.push(piece);
      return;
    }
    const [headKey, tailKey] = [keyAt(piece, 0), keyAt(piece, piece.length - KEY_LENGTH)];
    // A list is made with its first entry: pushing onto an empty one reserves room for many, and most hold one.
    const head = this.byHead.get(headKey);
    if (!head) this.byHead.set(headKey, { pieces: [piece], lengths: [piece.length] });
    else {
      head.pieces.push(piece);
      if (!head.lengths.includes(piece.length)) head.lengths = [...head.lengths, piece.length].sort((a, b) => b - a);
    }
    const tail = this.byTail.get(tailKey);
    if (tail) tail.push(piece);
    else this.byTail.set(tailKey, [piece]);
  }
}

/** Joins spans that touch or overlap, and puts them in order. */
export function mergeSpans(spans: readonly Span[]): Span[] {
  const merged: Span[] = [];
  for (const [start, end] of spans.toSorted(([one], [other]) => one - other)) addSpan(merged, start, end);
  return merged;
}

function addSpan(spans: Span[], start: number, end: number): void {
  const last = spans.at(-1);
  if (last && start <= last[1]) last[1] = Math.max(last[1], end);
  else spans.push([start, end]);
}

/** The key is small enough for the engine to keep as an integer. */
function keyAt(text: string, start: number): number {
  let key = 0;
  for (let at = start; at < start + KEY_LENGTH; at++) key = (Math.imul(key, 131) + text.charCodeAt(at)) & 0x3fffffff;
  return key;
}
