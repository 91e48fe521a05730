const crlf = (text: string) => text.replaceAll("\n", "\r\n");

export const utf16 = (text: string) => Buffer.from(crlf(text), "utf16le");
/** As PowerShell's `>` writes it. */
export const powerShell = (text: string) => utf16(`\uFEFF${text}`);

/** The ways in which editors and shells save a text without loss. */
export const SAVED: [name: string, save: (text: string) => Buffer][] = [
  ["with a byte-order mark", (text) => Buffer.from(`\uFEFF${text}`)],
  ["with CRLF", (text) => Buffer.from(crlf(text))],
  ["with CR alone", (text) => Buffer.from(text.replaceAll("\n", "\r"))],
  ["with no final newline", (text) => Buffer.from(text.trimEnd())],
  ["by PowerShell", powerShell],
  ["as big-endian UTF-16", (text) => powerShell(text).swap16()],
  ["as UTF-16 with no mark", utf16],
];
