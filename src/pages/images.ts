// The browser does all the work on pixels, so that no picture is ever unpacked in this process.

import { readFile } from "node:fs/promises";
import pLimit from "p-limit";
import type { Browser, Page } from "puppeteer-core";
import { ignoreFailure } from "../errors/error.js";
import { once, remember } from "../system/promises.js";
import { withTimeLimit } from "../system/time-limit.js";
import { hashSquares, toJpeg } from "./in-page.js";

export interface Picture {
  /** A PNG, named after its content, so that equal pictures have equal files. */
  file: string;
  width: number;
  height: number;
}

/** The side of a square, in pixels. */
export const SQUARE = 10;
/** A larger PNG holds photographs, which a JPEG keeps in a fraction of the space. */
const LARGEST_PNG_BYTES = 250_000;
const WORK_MS = 30_000;

export class Images {
  private readonly oneAtATime = pLimit(1);
  private readonly hashes = new WeakMap<Picture, Promise<Int32Array>>();
  private readonly openTab: () => Promise<Page>;

  constructor(browser: Browser) {
    this.openTab = once(() => browser.newPage());
  }

  /** Returns a hash of each square, row by row. One pixel that differs changes its square's. */
  hashSquares(picture: Picture): Promise<Int32Array> {
    return remember(this.hashes, picture, async () => {
      const packed = await this.inTab(async (tab) =>
        tab.evaluate(hashSquares, await readFile(picture.file, "base64"), SQUARE),
      );
      return new Int32Array(Uint8Array.from(Buffer.from(packed, "base64")).buffer);
    });
  }

  /** Returns an address that holds the picture. */
  async toDataUrl({ file }: Picture): Promise<string> {
    const png = await readFile(file, "base64");
    const jpeg =
      png.length > LARGEST_PNG_BYTES && (await this.inTab((tab) => tab.evaluate(toJpeg, png)).catch(ignoreFailure));
    return jpeg && jpeg.length < png.length ? `data:image/jpeg;base64,${jpeg}` : `data:image/png;base64,${png}`;
  }

  private inTab<T>(work: (tab: Page) => Promise<T>): Promise<T> {
    return this.oneAtATime(() => withTimeLimit(WORK_MS, this.openTab().then(work)));
  }
}
