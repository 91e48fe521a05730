// Keeps secrets out of everything that Branchline prints, in any encoding and in part as well as whole.

import { isIP } from "node:net";
import { unescape as unescapeUrl } from "node:querystring";
import { printable } from "../system/log.js";
import { Finder, mergeSpans, type Span } from "./finder.js";

const HIDDEN = "***";
/** The last part of a URL is often the app's name, and so are the first words of our own lines. */
const PLAIN_NAME = /^[a-z]+(?:[-_][a-z]+)*$/;
const LOG_TAIL_WIDTH = 400;

const SHORTEST_SECRET = 6;
const COMMON_WORD =
  /^(?:production|development|preview|staging|testing|enabled|disabled|default|verbose|warning|localhost|undefined|standalone|required|password|secret|postgres|postgresql|railway|prisma|partiri|branchline)$/i;
const ORDINARY = [
  COMMON_WORD,
  /^(?:[A-Z]?[a-z]{1,8}|[A-Z]{1,8})$/,
  /^(?:[\d.]{1,8}|127\.0\.0\.1|v?\d{1,3}\.\d{1,3}\.\d{1,3})$/,
  // These match a cloud region, and a path such as /api/v1.
  /^[a-z]{2,6}-(?:north|south|east|west|central)[a-z]*-?\d$/,
  /^(?:\/[a-z]{1,8}\d?){1,3}\/?$/,
  // An origin with no credentials, path or query tells nobody anything, and may be our own output.
  /^[a-z][a-z+]{1,15}:\/\/(?:[\w.-]+(?::\d*)?\/?)?$/,
  /^[\s{}[\](),;"'=*#-]*$/,
];
const CREDENTIAL_NAME = /pass|pwd|secret|token|key|sig|credential|auth(?!or)/i;
/** This is stricter, since `AUTH_PROVIDER=github` and `TOKEN_TTL=604800` are only about a credential. */
const PASSWORD_NAME = /passw|secret|(?:pass|phrase|pwd|token|key|credentials?|auth)[_\d]*$/i;
/** A variable may hold the app's own host, and hiding that would have the runner withhold the app's address. */
const HOST_NAME = /host|domain|origin/i;
const HOST = /^(?:(?:[a-z\d-]+\.)+[a-z]+|127\.0\.0\.1:\d+)$/;
/** `openssl` and `base64` break their lines at these widths. */
const BASE64_WIDTHS = [64, 76];
/** People leave `@` and `/` in a password unencoded, so it runs to the last `@`. Go's MySQL driver takes no scheme. */
const USER_INFO = [
  /:\/\/([^\s:/@]*)(?::([^\s/]*))?@/g,
  /:\/\/([^\s:/@]*):(?!\d+\/)(\S{1,256})@/g,
  /^([^\s:/@]+):(.+)@(?:tcp|unix)\(/g,
];
/** Outside a URL, a password may be quoted, and may hold any mark but the one that ends it. */
const KEYWORD_PASSWORD = [
  /\b(?:password|pwd) *= *(?:'((?:\\.|[^'\\])+)'|"([^"]+)"|\{([^}]+)\})/gi,
  /(?:^|;) *(?:password|pwd) *= *([^;]+)/gi,
  /(?:^|\s)password *= *(\S+)/gi,
];
/** A setting is a query's parameter, a part of a connection string, or a JSON member. */
const SETTING = /(?:^|[?&;#\s])([\w.-]{1,64})=([^\s&;#]+)|"([\w.-]{1,64})"\s*:\s*"([^"\n]+)"/g;
/** A parameter this long is a token, whatever it is called. */
const OPAQUE = /^[\w%+/=.~-]{24,}$/;

const ADDRESS =
  /(?<![\w.])(?:\d{1,3}\.){3}\d{1,3}(?!\w|\.\d)|(?<![\w.])(?:[\da-f]{0,4}:){2,8}(?:(?:\d{1,3}\.){3}\d{1,3}|[\da-f]{0,4})(?!\w)/gi;
const OWN_MACHINE = /^(?:::ffff:)?(?:127\.|0\.0\.0\.0$)|^::1?$/i;
const URL_CREDENTIAL = /(?<=:\/\/[^\s/:@]{0,100}:)[^\s/@]{1,1000}(?=@)|(?<=[?&](?:api_key|password|token)=)[^\s&"']+/gi;

/** Holds the values that must not leave the process, and redacts them from text. */
export class Secrets {
  private readonly values = new Set<string>();
  private readonly masked = new Set<string>();
  private readonly publicNames = new Set<string>();
  private readonly finder = new Finder();

  /** `mask` tells the runner of each new secret. */
  constructor(private readonly mask: (secret: string) => void = () => {}) {}

  /** Adds a variable's value, unless it is short or ordinary. */
  add(value: string): void {
    if (!isOrdinary(value)) this.addToken(value);
  }

  /** Adds a value that a platform holds under that name. */
  addStored(name: string, value: string): void {
    if (this.publicNames.has(name)) return;
    if (namesPassword(name)) this.addPassword(value);
    else if (!(HOST_NAME.test(name) && HOST.test(value))) this.add(value);
  }

  /** Exempts a variable that holds a commit, a branch or a host. Hiding those would have the runner withhold our outputs. */
  markPublic(name: string): void {
    this.publicNames.add(name);
  }

  /** Adds a password, which is hidden even as a plain word, unless it is very short or very common. */
  addPassword(value: string): void {
    if (isWorthHidingAsPassword(value)) this.addToken(value);
  }

  /** Adds a credential, whatever it looks like. */
  addToken(value: string): void {
    if (value.trim() === "" || this.values.has(value)) return;
    this.values.add(value);
    for (const secret of new Set([value, value.trim(), ...credentialsIn(value)])) {
      for (const form of [secret, ...encodingsOf(secret)]) this.finder.add(form);
      // The runner masks each line of what it is given, so a JSON value would cost every log its braces.
      if (!/[\r\n]/.test(secret.trim()) || !secret.split(/[\r\n]+/).some(isOrdinary)) this.tellRunner(secret);
    }
    for (const line of linesOf(value).filter((one) => !isOrdinary(one))) {
      this.finder.add(line);
      this.tellRunner(line);
    }
  }

  redact(text: string): string {
    if (this.values.size === 0) return text;
    let [redacted, shownFrom] = ["", 0];
    for (const [start, end] of mergeSpans([...this.finder.findWhole(text), ...this.findCuts(text)])) {
      redacted += text.slice(shownFrom, start) + HIDDEN;
      shownFrom = end;
    }
    return redacted + text.slice(shownFrom);
  }

  /** Finds what is left of a secret when somebody else has cut the text, with or without an ellipsis. */
  private findCuts(text: string): Span[] {
    const spans: Span[] = [];
    const start = /^\s*(?:\.{3}|…)?/.exec(text)?.[0].length ?? 0;
    const { fragment = "", lost = "" } = this.finder.findCutAtStart(text.slice(start)) ?? {};
    if (!isOrdinary(fragment) && !(lost.endsWith("/") && PLAIN_NAME.test(fragment))) {
      spans.push([start, start + fragment.length]);
    }
    const trimmed = text.trimEnd();
    const end = trimmed.length - (/(?:\.{3}|…)$/.exec(trimmed.slice(-3))?.[0].length ?? 0);
    const opening = this.finder.findCutAtEnd(text.slice(0, end)) ?? "";
    if (!isOrdinary(opening)) spans.push([end - opening.length, end]);
    return spans;
  }

  private tellRunner(secret: string): void {
    if (!this.masked.has(secret)) this.mask(secret);
    this.masked.add(secret);
  }
}

/** Redacts on both sides of the clean-up, which can join a secret that a colour code had split. */
export function publishable(text: string, secrets: Secrets): string {
  return secrets.redact(printable(secrets.redact(text)));
}

/** Returns the end of a log. It is cut only after redaction, since half a secret is harder to recognise. */
export function logTail(log: string, secrets: Secrets, lines = 40): string {
  const all = publishable(log, secrets).trimEnd().split("\n");
  return all
    .slice(Math.max(all.length - lines, 0))
    .map(shorten)
    .join("\n");
}

function shorten(line: string): string {
  return line.length <= LOG_TAIL_WIDTH ? line : `${line.slice(0, LOG_TAIL_WIDTH - 1).replace(/\p{Surrogate}$/u, "")}…`;
}

/** Hiding `true`, `3000` or `production` would garble every log, and make the runner withhold outputs. */
function isOrdinary(value: string): boolean {
  const text = value.trim();
  return text.length < SHORTEST_SECRET || ORDINARY.some((pattern) => pattern.test(text));
}

/** A password may well be one word or a few digits, so less passes for ordinary. */
function isWorthHidingAsPassword(value: string): boolean {
  return !isOrdinary(value) || (/^\w{6,}$/.test(value) && !COMMON_WORD.test(value));
}

export function namesPassword(name: string): boolean {
  return PASSWORD_NAME.test(name);
}

/** Keys are often stored with a written `\n`, and printed with a real one. */
function linesOf(value: string): string[] {
  return value.split(/[\r\n]|\\n/).flatMap((line) => line.trim() || []);
}

/** Finds the passwords and tokens inside a URL, a connection string or JSON, which an error may print by themselves. */
function credentialsIn(value: string): string[] {
  const found: string[] = [];
  for (const [, user = "", password] of matchAny(value, USER_INFO)) {
    if (password) found.push(password);
    if (OPAQUE.test(user) || (!password && !isOrdinary(user))) found.push(user);
  }
  for (const [, key, setting = "", member = "", text = ""] of value.matchAll(SETTING)) {
    if (CREDENTIAL_NAME.test(key ?? member) || OPAQUE.test(setting)) found.push(setting || text);
  }
  for (const [, ...groups] of matchAny(value, KEYWORD_PASSWORD)) {
    const password = groups.join("").trim();
    found.push(password, password.replace(/\\(.)/g, "$1"));
  }
  const literal = found.filter((part) => !part.includes("{{"));
  return literal
    .flatMap((part) => [part, unescapeUrl(part), unescapeUrl(part.replaceAll("+", " "))])
    .filter(isWorthHidingAsPassword);
}

function matchAny(text: string, patterns: readonly RegExp[]): RegExpExecArray[] {
  return patterns.flatMap((pattern) => [...text.matchAll(pattern)]);
}

function encodingsOf(secret: string): string[] {
  const bytes = Buffer.from(secret);
  // The secret goes through bytes, because a lone surrogate cannot be URL-encoded.
  const inUrl = encodeURIComponent(bytes.toString());
  const strict = inUrl.replace(/[!'()*]/g, (mark) => `%${mark.charCodeAt(0).toString(16).toUpperCase()}`);
  const inForm = new URLSearchParams({ "": secret }).toString().slice(1);
  const inJson = JSON.stringify(secret).slice(1, -1);
  // Python escapes all that is not ASCII, and Go what is special in HTML.
  const escaped = [/[\x7f-\uffff]/g, /[<>&]/g].map((marks) => inJson.replace(marks, jsonEscape));
  const base64 = [bytes.toString("base64"), ...[0, 1, 2].map((shift) => base64Within(bytes, shift))];
  const urlSafe = [
    bytes.toString("base64url"),
    ...base64.map((form) => form.replaceAll("+", "-").replaceAll("/", "_")),
  ];
  const wrapped = BASE64_WIDTHS.flatMap((width) => wrap(base64Within(bytes, 0), width));
  const inPath = [strict.replaceAll("%2F", "/"), encodeURI(bytes.toString())];
  const forms = [inUrl, strict, inForm, ...inPath, inJson, ...escaped, ...base64, ...urlSafe, ...wrapped];
  return [...new Set(forms)].filter((form) => form.length >= SHORTEST_SECRET);
}

/** Returns the characters that depend on `bytes` alone, when they come `shift` bytes into a group of three. */
function base64Within(bytes: Buffer, shift: number): string {
  const encoded = Buffer.concat([Buffer.alloc(shift), bytes]).toString("base64");
  return encoded.slice(Math.ceil((shift * 4) / 3), Math.floor(((shift + bytes.length) * 4) / 3));
}

function wrap(text: string, width: number): string[] {
  return Array.from({ length: Math.ceil(text.length / width) }, (_, line) =>
    text.slice(line * width, (line + 1) * width),
  );
}

function jsonEscape(character: string): string {
  return `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
}

/** An app's own access log holds its visitors' addresses too. Where it listens stays readable. */
export function withoutAddresses(text: string): string {
  return text.replace(ADDRESS, (found) => {
    // What follows an address without brackets may be a port, or a colon.
    const address = [found, found.replace(/:\w*$/, "")].find(isIP);
    return address && !OWN_MACHINE.test(address) ? `[address]${found.slice(address.length)}` : found;
  });
}

/** A platform may wire a connection string whose value it never shows. */
export function withoutUrlCredentials(text: string): string {
  return text.includes("://") ? text.replace(URL_CREDENTIAL, "***") : text;
}
