import { z } from "zod";
import { InvalidValue } from "../../errors/error.js";
import { isPrivateChannel } from "../../http/address.js";
import { readPageList } from "../../pages/list.js";
import { entriesOf, suggest } from "../../system/text.js";
import { parseDuration } from "../../system/time.js";

/** How one kind of input is read from its text. */
export type Kind<T> = z.ZodType<T, string>;

export function kind<T>(read: (text: string) => T | InvalidValue | InvalidValue[]): Kind<T> {
  return z.string().transform((text, context) => {
    const value = read(text);
    const faults = [value].flat().filter((each) => each instanceof InvalidValue);
    for (const { complaint, fix } of faults) context.addIssue({ code: "custom", message: complaint, params: { fix } });
    return faults.length > 0 ? z.NEVER : (value as T);
  });
}

/** What a kind found wrong with a text. */
export function faultsOf(error: z.ZodError | undefined): InvalidValue[] {
  return (error?.issues ?? []).map(
    (issue) => new InvalidValue(issue.message, issue.code === "custom" && issue.params?.fix),
  );
}

export function quoted(text: string): string {
  return JSON.stringify(text.length > 60 ? `${text.slice(0, 60)}…` : text);
}

export const text: Kind<string> = z.string();

export const line = kind((value) =>
  /\p{Cc}/u.test(value) ? new InvalidValue("holds a line break or a control character", "Give it on one line.") : value,
);

export const secret = kind((value) =>
  /^[\x21-\x7e]+$/.test(value)
    ? value
    : new InvalidValue(
        "holds a space, a line break or a character that no token has",
        "Copy the token into its secret again.",
      ),
);

export const flag = kind((value) =>
  /^(true|false)$/i.test(value)
    ? value.toLowerCase() === "true"
    : new InvalidValue(`is ${quoted(value)}`, "Use `true` or `false`."),
);

export function duration(leastMs: number): Kind<number> {
  return kind((value) => {
    const ms = parseDuration(value);
    if (ms !== undefined && ms >= leastMs) return ms;
    return new InvalidValue(`is ${quoted(value)}`, "Give a duration with its unit, such as `90s`, `20m` or `3d`.");
  });
}

export function wholeNumber(most: number): Kind<number> {
  return kind((value) =>
    /^\d+$/.test(value) && Number(value) >= 1 && Number(value) <= most
      ? Number(value)
      : new InvalidValue(`is ${quoted(value)}`, `Give a whole number from 1 to ${most}.`),
  );
}

/** As a fraction. The sign is needed, since `5` and `0.05` could mean the same. */
export const percentage = kind((value) => {
  const percent = Number(/^(\d+(?:\.\d+)?) ?%$/.exec(value)?.[1]);
  return percent < 100
    ? percent / 100
    : new InvalidValue(`is ${quoted(value)}`, "Give a percentage below 100, such as `5%`.");
});

/** `NaN` unless it has a zone. */
function parseTime(text: string): number {
  const withZone = z.iso.datetime({ offset: true }).or(z.iso.datetime({ offset: true, precision: -1 }));
  return withZone.safeParse(text).success ? Date.parse(text) : Number.NaN;
}

/** A time in the past, or how long ago it was. */
export const pastTime = kind((value) => {
  const ago = parseDuration(value);
  const time = ago ? Math.max(Date.now() - ago, 1) : parseTime(value);
  if (time > 0 && time < Date.now()) return time;
  return new InvalidValue(
    `is ${quoted(value)}`,
    "Give a duration such as `15m`, or a past time with its zone such as `2026-03-01T09:30:00Z`.",
  );
});

/** Not a duration: a second run would mean another time by it, and make a second copy. */
export const backupOrTime = line.pipe(
  kind((value): string | Date | InvalidValue => {
    const time = parseTime(value);
    if (time < Date.now()) return new Date(time);
    const isMeantAsTime = /^\d{4}-\d\d-\d\d(?:T|$)/.test(value) || parseDuration(value) !== undefined;
    const fix = "Give a past time with its zone, such as `2026-03-01T09:30:00Z`, or an id that `backups` lists.";
    return isMeantAsTime ? new InvalidValue(`is ${quoted(value)}`, fix) : value;
  }),
);

export function oneOf<T extends string>(choices: readonly T[]): Kind<T> {
  return kind(
    (value) =>
      choices.find((choice) => choice === value.toLowerCase()) ??
      new InvalidValue(`is ${quoted(value)}, which is unknown`, suggest(value, choices)),
  );
}

function toForwardSlashes(path: string): string {
  return path.replaceAll("\\", "/").replace(/(?<=[^/])\/+$/, "");
}

export const path: Kind<string> = line.transform(toForwardSlashes);

export const lines: Kind<string[]> = z.string().transform(entriesOf);

export const paths: Kind<string[]> = lines.transform((entries) => entries.map(toForwardSlashes));

export const branch = kind((value) => {
  const name = value.replace(/^refs\/heads\//, "");
  return name === "" || /[\p{Cc} ~^:?*[\\]|\.\.|^\/|\/$/u.test(name)
    ? new InvalidValue(`is ${quoted(value)}, which Git does not allow`, "Give the branch's name, such as `feat/login`.")
    : name;
});

export const image = kind((value) =>
  /^[a-z0-9][\w./:@-]*$/i.test(value) && !value.includes("://")
    ? value
    : new InvalidValue("is not an image reference", "Give one such as `ghcr.io/acme/shop@sha256:…`."),
);

export const urlPath = kind((value) => {
  if (/^\/\/|^[a-z]+:|[\s\\\p{Cc}]/iu.test(value)) {
    return new InvalidValue(`is ${quoted(value)}, which is not a path`, "Give a path on the app, such as `/health`.");
  }
  return value.startsWith("/") ? value : `/${value}`;
});

// The text is not quoted, since an address can hold a password.
export const origin = kind((value) => {
  const url = URL.parse(value);
  if (url && isPrivateChannel(url) && url.href === `${url.origin}/`) return url.origin;
  return new InvalidValue(
    "is not an HTTPS origin",
    "Give it as `https://host`, with no path. Plain HTTP is allowed on loopback only.",
  );
});

export const pages = kind(readPageList);

export const siteOrNone = kind((value) => {
  const url = URL.parse(value);
  if (value.toLowerCase() === "none") return "none";
  if (url && /^https?:$/.test(url.protocol) && url.href === `${url.origin}/`) return url.origin;
  return new InvalidValue("is not a site's address", "Give it as `https://host`, with no path or login, or as `none`.");
});

const LONGEST_NOTE = 4000;

export const note = kind((value) =>
  value.length <= LONGEST_NOTE
    ? value
    : new InvalidValue(`has ${value.length} characters`, `Keep it to ${LONGEST_NOTE}, and link to the rest.`),
);
