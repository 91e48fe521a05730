// What a settled page shows on one screen: its text, and its picture.

import { createHash } from "node:crypto";
import { writeFile } from "node:fs/promises";
import { join } from "node:path";
import type { CDPSession, Page } from "puppeteer-core";
import { z } from "zod";
import { evaluate } from "./browser.js";
import type { Picture } from "./images.js";
import { holdStill, read, scrollThrough } from "./in-page.js";

export const SCREENS = [
  { name: "Desktop", width: 1280, height: 800 },
  { name: "Phone", width: 390, height: 844 },
] as const;
type Screen = (typeof SCREENS)[number];

/** A picture ends here. The text below is still compared. */
export const MOST_HEIGHT = 5000;
const MOST_CHARACTERS = 200_000;

/** Left, top, width and height, in the page's pixels. */
const Box = z.tuple([z.number(), z.number(), z.number(), z.number()]);
export type Box = z.infer<typeof Box>;

const Line = z.object({ text: z.string(), box: Box });
export type Line = z.infer<typeof Line>;

const Reading = z.object({ lines: z.array(Line), media: z.array(Box), height: z.number() });

/** Hides the secrets in a text. */
export type Redact = (text: string) => string;

export interface View {
  /** The redacted text, and once more if it changed while the picture was taken. */
  readings: [Line[], ...Line[][]];
  /** Where its images, videos and canvases are. */
  media: Box[];
  /** Of the whole page. */
  height: number;
  /** There is none of a page whose text holds a secret. */
  picture?: Picture;
}

interface Capture {
  page: Page;
  devTools: CDPSession;
  folder: string;
  redact: Redact;
  settle(): Promise<void>;
}

/** The page is loaded once, and its window is then narrowed. */
export async function captureViews(capture: Capture): Promise<View[]> {
  const views: View[] = [];
  for (const screen of SCREENS) {
    await capture.page.setViewport(screen);
    await evaluate(capture.devTools, scrollThrough, MOST_HEIGHT);
    await capture.settle();
    await evaluate(capture.devTools, holdStill);
    views.push(await captureView(capture, screen));
  }
  return views.every(({ picture }) => picture) ? views : views.map((view) => ({ ...view, picture: undefined }));
}

async function captureView(capture: Capture, { width }: Screen): Promise<View> {
  const { lines, media, height, holdsSecret } = await readText(capture);
  if (holdsSecret) return { readings: [lines], media, height };

  const size = { width, height: Math.min(height, MOST_HEIGHT) };
  const options = { clip: { x: 0, y: 0, scale: 1, ...size }, captureBeyondViewport: true, optimizeForSpeed: true };
  const { data } = await capture.devTools.send("Page.captureScreenshot", options);
  const after = await readText(capture);
  const readings: View["readings"] =
    JSON.stringify(after.lines) === JSON.stringify(lines) ? [lines] : [lines, after.lines];
  if (after.holdsSecret) return { readings, media, height };

  const file = join(capture.folder, `${createHash("sha256").update(data).digest("hex")}.png`);
  await writeFile(file, data, { encoding: "base64", flag: "wx" }).catch(unlessItExists);
  return { readings, media, height, picture: { file, ...size } };
}

function unlessItExists(error: NodeJS.ErrnoException): void {
  if (error.code !== "EEXIST") throw error;
}

async function readText({ devTools, redact }: Capture): Promise<z.infer<typeof Reading> & { holdsSecret: boolean }> {
  const reading = Reading.parse(await evaluate(devTools, read, MOST_HEIGHT, MOST_CHARACTERS));
  const blocks = reading.lines.map(({ text, box }) => ({ text, hidden: redact(text), box }));
  // A secret may also be spread over several blocks, such as the cells of a table.
  const whole = blocks.map(({ text }) => text.trim()).join("");
  const holdsSecret = blocks.some(({ text, hidden }) => text !== hidden) || redact(whole) !== whole;
  const lines = blocks.flatMap(({ hidden, box }) =>
    hidden.split("\n").flatMap((line) => (line.trim() ? { text: line.trim().replace(/\s+/g, " "), box } : [])),
  );
  return { ...reading, lines, holdsSecret };
}
