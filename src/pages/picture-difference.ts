// Compares the pictures of two sides square by square, and leaves out whatever differs between the loads of one.

import { type Images, type Picture, SQUARE } from "./images.js";
import type { Box, Line, View } from "./view.js";

export type PicturedView = View & { picture: Picture };

/** Letters and shadows reach a little beyond their box. */
const MARGIN = 6;

/** Returns the areas that differ. `isExpected` tells a line whose look must differ, such as the site's own address. */
export async function comparePictures(
  images: Images,
  before: readonly PicturedView[],
  after: readonly PicturedView[],
  isExpected: (line: Line) => boolean,
): Promise<Box[]> {
  const [[old], [now]] = [before, after];
  if (!old || !now || before.some((one) => after.some((other) => one.picture.file === other.picture.file))) return [];
  const views = [...before, ...after];
  const grid = new Grid(old.picture.width, Math.max(...views.map(({ picture }) => picture.height)));
  const [ignored, unsteady] = [grid.create(), grid.create()];

  for (const { box } of views.flatMap(({ readings }) => readings[0].filter(isExpected))) grid.fill(ignored, box);
  for (const side of [before, after]) {
    const boxes = findUnsteadyText(side);
    for (const box of boxes) grid.fill(ignored, box);
    for (const other of side.slice(1))
      await markDifferences(images, unsteady, (side[0] as PicturedView).picture, other.picture);
    // Text whose length varies moves all that lies below it.
    const top = Math.min(...side.map(({ height }) => height), ...boxes.map(([, top]) => top));
    if (new Set(side.map(({ height }) => height)).size > 1) grid.fill(ignored, [0, top, grid.width, grid.height]);
  }
  // A few loads catch only some of the places that an animation touches, so its whole element is left out.
  const isMoving = (box: Box): boolean => grid.squaresOf(box).some((square) => unsteady[square] && !ignored[square]);
  for (const box of views.flatMap(({ media }) => media).filter(isMoving)) grid.fill(ignored, box);
  for (const box of grid.toBoxes(unsteady)) grid.fill(ignored, box);

  const changed = grid.create();
  await markDifferences(images, changed, old.picture, now.picture);
  return grid.toBoxes(changed.map((isChanged, square) => (ignored[square] ? 0 : isChanged)));
}

/** Finds the lines that are not the same, and at the same place, in every reading. */
function findUnsteadyText(side: readonly View[]): Box[] {
  const keyOf = ({ text, box }: Line): string => `${box} ${text}`;
  const readings = side.flatMap(({ readings }) => readings);
  const keys = readings.map((lines) => new Set(lines.map(keyOf)));
  return readings.flat().flatMap((line) => (keys.every((each) => each.has(keyOf(line))) ? [] : [line.box]));
}

/** What lies below the shorter picture differs too. */
async function markDifferences(images: Images, marks: Uint8Array, one: Picture, other: Picture): Promise<void> {
  if (one.file === other.file) return;
  const [these, those] = await Promise.all([images.hashSquares(one), images.hashSquares(other)]);
  for (let square = 0; square < marks.length; square++) if (these[square] !== those[square]) marks[square] = 1;
}

/** The squares of a picture, numbered row by row. */
class Grid {
  private readonly columns: number;
  private readonly rows: number;

  constructor(
    readonly width: number,
    readonly height: number,
  ) {
    this.columns = Math.ceil(width / SQUARE);
    this.rows = Math.ceil(height / SQUARE);
  }

  create(): Uint8Array {
    return new Uint8Array(this.columns * this.rows);
  }

  fill(marks: Uint8Array, [left, top, width, height]: Box): void {
    for (const square of this.squaresOf([left - MARGIN, top - MARGIN, width + 2 * MARGIN, height + 2 * MARGIN]))
      marks[square] = 1;
  }

  squaresOf([left, top, width, height]: Box): number[] {
    const span = (from: number, length: number, most: number): number[] => {
      const first = Math.max(Math.floor(from / SQUARE), 0);
      return Array.from({ length: Math.min(Math.ceil((from + length) / SQUARE), most) - first }, (_, at) => first + at);
    };
    const columns = span(left, width, this.columns);
    return span(top, height, this.rows).flatMap((row) => columns.map((column) => row * this.columns + column));
  }

  /** Joins the marked squares that lie side by side. */
  toBoxes(marks: Uint8Array): Box[] {
    const boxes: Box[] = [];
    for (const [square, isMarked] of marks.entries()) {
      if (!isMarked) continue;
      const [column, row, last] = [square % this.columns, Math.floor(square / this.columns), boxes.at(-1)];
      if (last && column > 0 && marks[square - 1]) last[2] += SQUARE;
      else boxes.push([column * SQUARE, row * SQUARE, SQUARE, SQUARE]);
    }
    return boxes;
  }
}
