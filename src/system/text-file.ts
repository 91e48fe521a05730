import { isUtf8 } from "node:buffer";
import { createReadStream } from "node:fs";
import { stat } from "node:fs/promises";
import { BranchlineError } from "../errors/error.js";
import { currentSignal } from "./deadline.js";

/** Above the 25 MB that GitHub allows an event's payload, the largest text that we read. */
const MOST_MIB = 32;
const SAMPLE_BYTES = 512;
/** What PowerShell's `>>` adds to a UTF-8 file. A line beyond ASCII keeps its NULs, for the reader to refuse. */
const APPENDED_UTF16_LINE = /(?<=\n\0?)(?:[\t\r -~]\0){0,8192}\n\0/g;

export interface DecodedText {
  text: string;
  /** The bytes were not Unicode. The odd ones were read as Windows-1252, so only their ASCII is certain. */
  isGuessed: boolean;
}

/** The text of a file however its editor saved it, with `\n` for line ends. Undefined if there is no such file. */
export async function readTextFile(file: string): Promise<string | undefined> {
  return (await readDecodedFile(file))?.text;
}

export async function readDecodedFile(file: string): Promise<DecodedText | undefined> {
  const bytes = await readBytes(file);
  return bytes && decodeText(bytes);
}

export function decodeText(bytes: Buffer): DecodedText {
  const encoding = utf16Of(bytes) ?? (isUtf8(bytes) ? "utf-8" : undefined);
  const isGuessed = encoding === undefined;
  const decoded = (encoding ? new TextDecoder(encoding).decode(bytes) : guess(bytes)).replace(/^(?:\uFEFF|ï»¿)+/, "");
  const text = decoded.includes("\0")
    ? decoded.replace(APPENDED_UTF16_LINE, (line) => line.replaceAll("\0", ""))
    : decoded;
  // A lone CR ends a line only where nothing else does: macOS ignore files name a file "Icon\r".
  return { text: text.replaceAll(text.includes("\n") ? "\r\n" : "\r", "\n"), isGuessed };
}

/** Stretch by stretch, so that one stray byte does not garble a file that is otherwise UTF-8. */
function guess(bytes: Buffer): string {
  const codePage = new TextDecoder("windows-1252");
  return bytes.toString("latin1").replace(/[\x80-\xff]+/g, (stretch) => {
    const part = Buffer.from(stretch, "latin1");
    // Unless it streams, the decoder of several Node releases reads Windows-1252 as Latin-1.
    return isUtf8(part) ? part.toString() : codePage.decode(part, { stream: true });
  });
}

function utf16Of(bytes: Buffer): "utf-16le" | "utf-16be" | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "utf-16le";
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return "utf-16be";
  // Without a byte-order mark, the empty halves of its ASCII characters give UTF-16 away.
  const sample = bytes.subarray(0, SAMPLE_BYTES);
  if (!sample.subarray(0, 2).includes(0)) return undefined;
  const zerosAt = (parity: number): number => sample.filter((byte, at) => byte === 0 && at % 2 === parity).length;
  const lead = zerosAt(1) - zerosAt(0);
  if (Math.abs(lead) <= sample.length / 16 || bytes.length % 2 === 1) return undefined;
  return lead > 0 ? "utf-16le" : "utf-16be";
}

async function readBytes(file: string): Promise<Buffer | undefined> {
  const signal = currentSignal();
  const most = MOST_MIB * 2 ** 20;
  try {
    // A pipe tells no size, so the read has its own bound.
    if ((await stat(file)).size <= most) {
      const bytes = Buffer.concat(await createReadStream(file, { end: most, signal }).toArray());
      if (bytes.length <= most) return bytes;
    }
  } catch (cause) {
    signal.throwIfAborted();
    const { code } = cause as NodeJS.ErrnoException;
    if (code === "ENOENT" || code === "ENOTDIR") return undefined;
    throw new BranchlineError("USAGE_ERROR", {
      summary: `${file} cannot be read.`,
      why: code === "EISDIR" ? "It is a folder." : `The system answered ${code}.`,
      fix: "Make it a file that this user may read.",
      cause,
    });
  }
  throw new BranchlineError("LIMIT_EXCEEDED", {
    summary: `${file} is over a limit.`,
    why: `Branchline accepts at most ${MOST_MIB} MiB in a text file that it reads.`,
    fix: "Check that it is the right file.",
  });
}
