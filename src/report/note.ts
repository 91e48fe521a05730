// The `note` input. It is the workflow's own Markdown, while what its references bring in is anybody's text.

import { fillInReferences, type Spelling } from "../variables/references.js";
import { cell, oneLine, text } from "./safe-text.js";
import type { Part } from "./section.js";

/** These are the places in which Markdown's escapes do not work. The first group is code, and the second an address or a tag. */
const NOT_PROSE =
  /(^ *(?<fence>`{3,}|~{3,})[^`\n]*\n[\s\S]*?(?:^ *\k<fence>|(?![\s\S]))|(?<ticks>`+)[\s\S]*?\k<ticks>)|(?<=\]\(|^\[[^\]\n]+\]: *)(?:\{\{[^{}]*\}\}|[^\s)])+|<[a-z][^<>]*>|(?:https?:\/\/|\{\{ *apps\.[^{}]*\}\})(?:\{\{[^{}]*\}\}|[^\s<`\]])*/gim;

const PLAIN_ORIGIN = /^https?:\/\/[\w.:-]+/;

export const NOTE: Part<string> = {
  describe: (markdown) => ({ markdown }),
  // A note that was cut could end inside a link, so it stays whole or goes.
  shorten: (markdown, level) => (markdown.length <= 2 * level.prose ? markdown : undefined),
};

/** `redact` is applied before the escapes, which would hide a secret from it. */
export function fillInNote(note: string, spelling: Spelling, redact: (text: string) => string): string {
  const fill = (part: string, asText: (value: string) => string): string =>
    fillInReferences(part, {
      appUrl: (name) => PLAIN_ORIGIN.exec(spelling.appUrl(name))?.[0] ?? "",
      runFact: (name) => asText(oneLine(redact(spelling.runFact(name)))),
    });
  let [filled, from] = ["", 0];
  for (const { 0: part, 1: code, index } of note.matchAll(NOT_PROSE)) {
    filled += fill(note.slice(from, index), inProse) + fill(part, code ? inCode : inAddress);
    from = index + part.length;
  }
  return filled + fill(note.slice(from), inProse);
}

function inProse(value: string): string {
  return cell(text(value.replaceAll("`", "'")));
}

function inCode(value: string): string {
  return value.replaceAll("`", "'").replace(/^~/, "\u200b~");
}

function inAddress(value: string): string {
  const encoded = encodeURIComponent(value).replaceAll("%2F", "/");
  return encoded.replace(/[!'()*~]/g, (mark) => `%${mark.charCodeAt(0).toString(16)}`);
}
