import fc from "fast-check";
import { micromark } from "micromark";
import { gfm, gfmHtml } from "micromark-extension-gfm";

/** With nothing sanitised, so that whatever got through shows. */
export function toHtml(markdown: string): string {
  const options = { allowDangerousHtml: true, allowDangerousProtocol: true };
  return micromark(markdown, { ...options, extensions: [gfm()], htmlExtensions: [gfmHtml()] });
}

/** Every tag but those that our own texts may ask for. */
export function skeleton(html: string): string[] {
  return (html.match(/<[^>]*>/g) ?? []).filter((tag) => !/^<(\/?code|br|!-- branchline v1 [\w+/=]+ --)>$/.test(tag));
}

/** The text in which GitHub looks for mentions and references. */
export function outsideCode(html: string): string {
  return html.replace(/<code[^>]*>[\s\S]*?<\/code>|<[^>]*>/g, "\n");
}

const PIECES = [
  ..."`|\\*_~[]()<>!#@&$:-+=. \n\r\t\"'",
  ...["``", "```", "````", "`".repeat(300), "~~~", "\n\n", "\r\n", "    ", "1. ", "- ", "# ", "> ", "---", "\\|", "**"],
  ...["<!--", "-->", "<!-- branchline v9 -->", "</details>", "<img src=x>", "<b>", "&#64;", "&lt;", "[^1]", "[ ] "],
  ...["[a](https://x.test)", "![a](https://x.test)", "[a]: https://x.test", "https://x.test", "www.x.test", "a@x.test"],
  ...["@octocat", "@acme/team", "#12", "GH-12", "acme/shop#12", ":tada:", "::error::", "##[error]", "word", "7"],
  ...["\u001b[31m", "\u001b]8;;https://x.test\u0007", "\u0000", "\u2028", "\u202e", "\u00a0", "\ud83d", "é", "🚀"],
];

export const hostileText = fc.array(fc.constantFrom(...PIECES), { maxLength: 12 }).map((pieces) => pieces.join(""));
