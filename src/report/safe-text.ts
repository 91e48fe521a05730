// Makes anybody's text safe to show, as plain text or as Markdown.

import { printable } from "../system/log.js";

export const CUT = "…";

const MONTHS = "Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec".split(" ");
const LONGEST_TEXT = 4000;
/** A job summary has nine lists at most, which together must stay under 1 MiB. */
const MOST_LIST_BYTES = 90_000;
/** GitHub finds mentions, references, addresses and emoji after it has undone escapes. Only code is spared. */
const ACTIVE_WORD = /@|#\d|gh-\d|:\/\/|www\.|:[a-z_+][\w+-]*:/i;
const WORD_BREAK = /([.,;)]{0,2}(?: \(?|$))/;
const LONG_WORD = /[^\s-]{13,}/gu;
const MARKUP = /[\\`*[\]<>&~$]|(?<![a-z0-9])_|_(?![a-z0-9])/gi;

export function oneLine(text: string): string {
  return printable(text).replace(/\s+/g, " ").trim();
}

/** Clipping again to the same length changes nothing. */
export function clip(text: string, most: number): string {
  return text.length <= most ? text : `${text.slice(0, most - 1)}${CUT}`;
}

/** Returns the address in a form that is safe to link to, or nothing if it is not plain HTTP. */
export function webAddress(address: string | undefined): string | undefined {
  const url = URL.parse(address ?? "");
  if (!url || !/^https?:$/.test(url.protocol) || url.username || url.password) return undefined;
  return url.href === `${url.origin}/` ? url.origin : url.href;
}

/** Returns one line of Markdown that shows just this text. `Backticks` and line breaks are kept. */
export function text(value: string): string {
  const lines = printable(clip(value, LONGEST_TEXT)).split("\n").map(oneLine).filter(Boolean);
  return lines
    .map(inline)
    .join("<br>")
    .replace(/^[-+#=]/, "\\$&")
    .replace(/^(\d+)([.)])(?= |$)/, "$1\\$2");
}

export function code(value: string): string {
  const content = withoutComments(oneLine(clip(value, LONGEST_TEXT))).replaceAll("`", "'");
  return content && `\`${content}\``;
}

/** Lets a long word of `markdown` wrap, since a table grows to its longest one. */
export function breakable(markdown: string): string {
  // The zero-width space is written as the character itself, so that it does no harm in code either.
  return markdown.replace(LONG_WORD, (word) => word.replace(/(?:\\.|[^\\]){8}(?=[^`]{2})/gu, "$&\u200b"));
}

export function codeBlock(value: string, language: "text" | "diff" = "text"): string {
  // A fence cannot simply outgrow the text: GitHub counts its length only up to 255.
  return `\`\`\`\`${language}\n${withoutComments(printable(value)).replace(/`{4,}/g, "```")}\n\`\`\`\``;
}

/** Returns nothing unless the address is HTTP. `label` is Markdown. */
export function link(label: string, address: string | undefined): string | undefined {
  const target = webAddress(address)?.replace(/[()<>|`\\]/g, (mark) => `%${mark.charCodeAt(0).toString(16)}`);
  return target && `[${label}](${target})`;
}

/** Returns a link whose label is its own address. */
export function addressLink(address: string | undefined): string | undefined {
  return link(text(clip(webAddress(address)?.replace(/^https?:\/\//, "") ?? "", 100)), address);
}

/** The cells are Markdown. A column that is empty throughout is left out. */
export function table(headings: readonly string[], rows: readonly (string | undefined)[][]): string {
  if (rows.length === 0) return "";
  const columns = [...headings.keys()].filter((column) => rows.some((row) => row[column]));
  const line = (cells: readonly (string | undefined)[]): string =>
    `| ${columns.map((column) => cell(cells[column] ?? "")).join(" | ")} |`;
  return [line(headings), line(headings.map(() => "---")), bounded(rows.map(line))].join("\n");
}

export function bullets(items: readonly string[]): string {
  return bounded(items.filter(Boolean).map((item) => `- ${item}`));
}

export function paragraphs(items: readonly string[]): string {
  return bounded(items.map((item) => `${item}\n`)).trimEnd();
}

export function caution(alert: string): string {
  return `> [!CAUTION]\n> ${text(oneLine(alert))}`;
}

/** Sets somebody's Markdown apart. A code block that it leaves open ends with the quotation. */
export function quote(markdown: string): string {
  return withoutComments(printable(markdown)).replace(/^/gm, "> ");
}

/** `title` is HTML, so it must be our own words. */
export function folded(title: string, body: string): string {
  return body && `<details><summary>${title}</summary>\n\n${body}\n\n</details>`;
}

export function blocks(...parts: (string | false | undefined)[]): string {
  return parts.filter(Boolean).join("\n\n");
}

export function time(iso: string): string {
  const date = new Date(iso);
  if (Number.isNaN(date.getTime())) return "";
  return `${date.getUTCDate()} ${MONTHS[date.getUTCMonth()]} ${date.toISOString().slice(-13, -8)} UTC`;
}

export function dotted(...parts: (string | false | undefined)[]): string {
  return parts.filter(Boolean).join(" · ");
}

function inline(line: string): string {
  // Even places hold prose and odd places code. Code spans that touch are joined, or their backticks would pair anew.
  const pieces = [""];
  const add = (piece: string, isCode: boolean): void => {
    if (piece === "") return;
    if (isCode === (pieces.length % 2 === 0)) pieces.push(`${pieces.pop()}${piece}`);
    else pieces.push(piece);
  };
  for (const [place, part] of line.split(/`([^` ](?:[^`]*[^` ])?)`/).entries()) {
    if (place % 2 === 1) add(part, true);
    else for (const word of part.split(WORD_BREAK)) add(word, ACTIVE_WORD.test(word));
  }
  return pieces.map((piece, place) => (place % 2 === 1 ? code(piece) : piece.replace(MARKUP, "\\$&"))).join("");
}

/** Parsers disagree on a pipe that follows a backslash, so the two are kept apart. */
export function cell(markdown: string): string {
  return markdown.replaceAll("\\|", "\\ |").replaceAll("|", "\\|");
}

/** Other actions find their comment by a marker anywhere in it, and would take ours for theirs. */
function withoutComments(value: string): string {
  return value.replaceAll("<!--", "<! --");
}

function bounded(lines: readonly string[]): string {
  let bytes = 0;
  const end = lines.findIndex((line) => {
    bytes += Buffer.byteLength(line) + 1;
    return bytes > MOST_LIST_BYTES;
  });
  return end < 0 ? lines.join("\n") : `${lines.slice(0, end).join("\n")}\n\nAnd ${lines.length - end} more.`;
}
