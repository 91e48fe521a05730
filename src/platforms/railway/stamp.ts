import type { Stamp } from "../target.js";

const VERSION = 1;
const MESSAGE = /^Branchline v(\d+) (?:([0-9a-f]{32})(?: ([0-9a-f]{7,64}))?(?![0-9a-f]))?/;

/** An upload's message. The commit comes last, since it still reads well if Railway cuts the message short. */
export function writeStamp({ fingerprint, commit }: Stamp): string {
  return [`Branchline v${VERSION}`, fingerprint, commit].filter(Boolean).join(" ");
}

export function readStamp(message: string | undefined): Stamp | undefined {
  const [, version, fingerprint, commit] = MESSAGE.exec(message ?? "") ?? [];
  return Number(version) === VERSION && fingerprint ? { fingerprint, commit } : undefined;
}

export function isNewerStamp(message: string | undefined): boolean {
  return Number(MESSAGE.exec(message ?? "")?.[1]) > VERSION;
}
