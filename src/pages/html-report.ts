// The report that a reviewer opens: one HTML file that asks nothing of the network.

import { createHash } from "node:crypto";
import { diffWords } from "diff";
import { printable } from "../system/log.js";
import { plural } from "../system/text.js";
import type { Pictures } from "./compare.js";
import { STYLE } from "./html-style.js";
import type { Images, Picture } from "./images.js";
import type { Review, ReviewedPage } from "./review.js";
import type { ChangedLine } from "./text-difference.js";
import { type Box, MOST_HEIGHT } from "./view.js";

export interface ReviewedApp extends Review {
  name: string;
  /** Absent if the app does not serve the release that was reviewed. */
  url: string | undefined;
}

export interface ReportSubject {
  title: string;
  subtitle: string;
  apps: readonly ReviewedApp[];
}

interface Entry {
  id: string;
  label: string;
  app: ReviewedApp;
  page: ReviewedPage;
}

const STATES = { broken: "broken", changed: "changed", new: "new", same: "unchanged", ok: "opened" };
const MODES = { all: "Side by side", before: "Before", after: "After", difference: "Difference" };
const MOST_LINES = 200;
const LONGEST_LINE = 2000;
const MOST_PICTURE_BYTES = 50_000_000;

/** The report works without this, as it must where scripts are forbidden. It scrolls each picture to its first change. */
const SCRIPT = `const show = () => { for (const frame of document.querySelectorAll("[data-first]"))
  frame.scrollTop = frame.scrollHeight * frame.dataset.first - frame.clientHeight / 3 };
show(); addEventListener("change", show);`;
const SCRIPT_HASH = createHash("sha256").update(SCRIPT).digest("base64");
const POLICY = `default-src 'none'; img-src data:; style-src 'unsafe-inline'; script-src 'sha256-${SCRIPT_HASH}'`;

/** Gives the report piece by piece, so that no more than one picture is in memory. */
export async function* renderReport(images: Images, { title, subtitle, apps }: ReportSubject): AsyncGenerator<string> {
  const entries = listEntries(apps);
  const told = entries.filter(({ page }) => isTold(page));
  const remarks = apps.flatMap(({ name, remarks }) =>
    remarks.map((each) => (apps.length > 1 ? `${name}: ${each}` : each)),
  );
  yield `<!doctype html>
<html lang="en"><meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="${POLICY}"><meta name="referrer" content="no-referrer">
<title>${escapeHtml(title)}</title><style>${STYLE}</style>
<header><div><h1>${escapeHtml(title)}</h1><p>${escapeHtml(subtitle)}</p></div>
${told.some(({ page }) => page.state === "changed" && page.pictures?.length) ? renderModes() : ""}</header>
<nav aria-label="Pages">${renderIndex(entries)}</nav>
<main>${remarks.map((remark) => `<p class="remark">${prose(remark)}</p>`).join("")}
${told.length === 0 ? `<p class="quiet">${summarize(entries)}</p>` : ""}`;
  const embedder = new Embedder(images);
  for (const entry of told) yield* renderPage(entry, embedder);
  yield `</main><script>${SCRIPT}</script></html>\n`;
}

function listEntries(apps: readonly ReviewedApp[]): Entry[] {
  const order = Object.keys(STATES);
  return apps
    .flatMap((app) =>
      app.pages.map((page) => ({ app, page, label: apps.length > 1 ? `${app.name} ${page.path}` : page.path })),
    )
    .sort((one, other) => order.indexOf(one.page.state) - order.indexOf(other.page.state))
    .map((entry, index) => ({ ...entry, id: `page-${index + 1}` }));
}

function isTold({ state, errors }: ReviewedPage): boolean {
  return (state !== "same" && state !== "ok") || errors.length > 0;
}

function summarize(entries: readonly Entry[]): string {
  const isCompared = entries.every(({ page }) => page.state === "same");
  return `${plural(entries.length, "page")} opened, and none ${isCompared ? "has changed" : "is broken"}.`;
}

function renderModes(): string {
  const choices = Object.entries(MODES).map(
    ([mode, name], index) =>
      `<label><input type="radio" name="mode" id="${mode}"${index === 0 ? " checked" : ""}>${name}</label>`,
  );
  return `<fieldset aria-label="Pictures">${choices.join("")}</fieldset>`;
}

function renderIndex(entries: readonly Entry[]): string {
  const groups = Object.entries(STATES).map(([state, word]) => {
    const items = entries
      .filter(({ page }) => page.state === state)
      .map(
        ({ id, label, page }) =>
          `<li>${isTold(page) ? `<a href="#${id}">${escapeHtml(label)}</a>` : escapeHtml(label)}</li>`,
      );
    return items.length > 0 ? `<h2 class="${state}">${items.length} ${word}</h2><ul>${items.join("")}</ul>` : "";
  });
  return groups.join("");
}

async function* renderPage({ id, label, app, page }: Entry, embedder: Embedder): AsyncGenerator<string> {
  const { path, state, fault, errors, text = [], pictures = [], holdsSecret } = page;
  const linkTo = (name: string, origin: string | undefined): string =>
    origin && /^https?:/.test(origin) ? `<a href="${escapeHtml(origin + path)}" target="_blank">${name}</a>` : "";
  yield `<section id="${id}"><div class="title"><h2>${escapeHtml(label)}</h2><span class="badge ${state}">${STATES[state]}</span>
<span class="links">${state === "new" ? "" : linkTo("Open the baseline", app.baseline)}${linkTo("Open this page", app.url)}</span></div>
${fault ? `<p class="fault">It ${prose(fault)}</p>` : ""}
${errors.length > 0 ? `<h3>Errors in the browser</h3><ul class="errors">${errors.map((error) => `<li>${prose(error)}</li>`).join("")}</ul>` : ""}
${text.length > 0 ? `<h3>Text</h3>${renderText(text)}` : ""}
${holdsSecret ? '<p class="remark">No picture was taken, because the page\'s text holds the value of a secret or a variable.</p>' : ""}`;
  for (const each of pictures) yield* renderPictures(`${id}-${each.screen}`, each, embedder);
  yield "</section>\n";
}

function renderText(all: readonly ChangedLine[]): string {
  const lines = all.slice(0, MOST_LINES).map(({ kind, text }) => ({ kind, text: text.slice(0, LONGEST_LINE) }));
  const rows = lines.map((line, index) => {
    const tag = line.kind === "added" ? "ins" : "del";
    const other = findCounterpart(lines, index);
    const words = (other && diffWords(other.text, line.text, { maxEditLength: 100 })) || [
      { value: line.text, added: false, removed: false },
    ];
    const shown = words
      .filter(({ removed }) => !removed)
      .map(({ value, added }) => (added ? `<mark>${escapeHtml(value)}</mark>` : escapeHtml(value)));
    return `<${tag}>${shown.join("")}</${tag}>`;
  });
  const rest = all.length - lines.length;
  return `<div class="text">${rows.join("")}</div>${rest > 0 ? `<p class="remark">And ${plural(rest, "more line")}.</p>` : ""}`;
}

/** Where some lines are removed and as many are added, each has become the one at its own place among those. */
function findCounterpart(lines: readonly ChangedLine[], index: number): ChangedLine | undefined {
  const kind = lines[index]?.kind;
  let [first, end] = [index, index];
  while (lines[first - 1]?.kind === kind) first--;
  while (lines[end]?.kind === kind) end++;
  const other = lines[index + (kind === "removed" ? end - first : first - end)];
  return other?.kind === kind ? undefined : other;
}

async function* renderPictures(id: string, pictures: Pictures, embedder: Embedder): AsyncGenerator<string> {
  const { screen, before, after, areas } = pictures;
  const { width = 0 } = after ?? before ?? {};
  const height = Math.max(before?.height ?? 0, after?.height ?? 0);
  const isCompared = before && after;
  const facts = [
    `${width} px`,
    height === MOST_HEIGHT && `cut at ${MOST_HEIGHT} px`,
    isCompared && areas.length === 0 && "looks the same",
  ];
  yield `<h3>${screen} <small>${facts.filter(Boolean).join(" · ")}</small></h3>`;
  if (embedder.isFull) {
    yield '<p class="remark">The pictures are left out, to keep this file small.</p>';
    return;
  }

  const openFigure = (mode: keyof typeof MODES): string =>
    `<figure class="${mode}"><figcaption>${MODES[mode]}</figcaption><svg viewBox="0 0 ${width} ${height}" role="img" aria-label="${MODES[mode]}">`;
  const first = ((areas[0]?.[1] ?? 0) / height).toFixed(3);
  yield `<div class="frame${isCompared ? " compared" : ""}" style="--width: ${width}px" data-first="${first}" tabindex="0">`;
  for (const side of ["before", "after"] as const) {
    const picture = pictures[side];
    if (!picture) continue;
    yield `${openFigure(side)}<image id="${id}-${side}" width="${width}" height="${picture.height}" href="`;
    yield await embedder.embed(picture);
    yield '"/></svg></figure>';
  }
  if (isCompared) {
    yield `${openFigure("difference")}<use href="#${id}-after"/><path class="veil" d="${outline([[0, 0, width, height], ...areas])}"/>`;
    yield `<path class="areas" d="${outline(areas)}"/></svg></figure>`;
  }
  yield "</div>";
}

function outline(boxes: readonly Box[]): string {
  return boxes.map(([left, top, width, height]) => `M${left} ${top}h${width}v${height}h-${width}z`).join("");
}

/** Keeps count of how much of the file its pictures take. */
class Embedder {
  private bytes = 0;

  constructor(private readonly images: Images) {}

  get isFull(): boolean {
    return this.bytes > MOST_PICTURE_BYTES;
  }

  async embed(picture: Picture): Promise<string> {
    const address = await this.images.toDataUrl(picture);
    this.bytes += address.length;
    return address;
  }
}

/** Shows `backticks` as code. */
function prose(text: string): string {
  return escapeHtml(text).replace(/`([^`]+)`/g, "<code>$1</code>");
}

function escapeHtml(text: string): string {
  return printable(text).replace(/[&<>"']/g, (mark) => `&#${mark.charCodeAt(0)};`);
}
