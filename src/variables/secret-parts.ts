// What in a value is worth hiding, and the shapes in which it may turn up.
import { unescape as unescapeUrl } from "node:querystring";

const SHORTEST_SECRET = 6;
const COMMON_WORD =
  /^(?:production|development|preview|staging|testing|enabled|disabled|default|verbose|warning|localhost|undefined|standalone|required|password|secret|postgres|postgresql|railway|prisma|partiri|branchline)$/i;
const ORDINARY = [
  COMMON_WORD,
  /^(?:[A-Z]?[a-z]{1,8}|[A-Z]{1,8})$/,
  /^(?:[\d.]{1,8}|127\.0\.0\.1|v?\d{1,3}\.\d{1,3}\.\d{1,3})$/,
  // A cloud region, and a path such as /api/v1.
  /^[a-z]{2,6}-(?:north|south|east|west|central)[a-z]*-?\d$/,
  /^(?:\/[a-z]{1,8}\d?){1,3}\/?$/,
  // An origin with no credentials, path or query tells nobody anything, and may be our own output.
  /^[a-z][a-z+]{1,15}:\/\/(?:[\w.-]+(?::\d*)?\/?)?$/,
  /^[\s{}[\](),;"'=*#-]*$/,
];
const CREDENTIAL_NAME = /pass|pwd|secret|token|key|sig|credential|auth(?!or)/i;
/** Stricter, since `AUTH_PROVIDER=github` and `TOKEN_TTL=604800` are only about a credential. */
const PASSWORD_NAME = /passw|secret|(?:pass|phrase|pwd|token|key|credentials?|auth)[_\d]*$/i;
/** Where `openssl` and `base64` break their lines. */
const BASE64_WIDTHS = [64, 76];
const USER_INFO = /:\/\/([^\s:/@]*)(?::([^\s/]*))?@/g;
/** A query's parameter, a connection string's setting, or a JSON member. */
const SETTING = /(?:^|[?&;#\s])([\w.-]{1,64})=([^\s&;#]+)|"([\w.-]{1,64})"\s*:\s*"([^"\n]+)"/g;
/** A parameter this long is a token, whatever it is called. */
const OPAQUE = /^[\w%+/=.~-]{24,}$/;

/** Hiding `true`, `3000` or `production` would garble every log, and make the runner withhold outputs. */
export function isOrdinary(value: string): boolean {
  const text = value.trim();
  return text.length < SHORTEST_SECRET || ORDINARY.some((pattern) => pattern.test(text));
}

/** A password may well be one word or a few digits, so less passes for ordinary. */
export function isWorthHidingAsPassword(value: string): boolean {
  return !isOrdinary(value) || (/^\w{6,}$/.test(value) && !COMMON_WORD.test(value));
}

export function namesPassword(name: string): boolean {
  return PASSWORD_NAME.test(name);
}

/** Keys are often stored with a written `\n`, and printed with a real one. */
export function linesOf(value: string): string[] {
  return value.split(/[\r\n]|\\n/).flatMap((line) => line.trim() || []);
}

/** The passwords and tokens inside a URL, a connection string or JSON, which an error may print by themselves. */
export function credentialsIn(value: string): string[] {
  const found: string[] = [];
  for (const [, user = "", password] of value.matchAll(USER_INFO)) {
    if (password) found.push(password);
    if (OPAQUE.test(user) || (!password && !isOrdinary(user))) found.push(user);
  }
  for (const [, key, setting = "", member = "", text = ""] of value.matchAll(SETTING)) {
    if (CREDENTIAL_NAME.test(key ?? member) || OPAQUE.test(setting)) found.push(setting || text);
  }
  const literal = found.filter((part) => !part.includes("{{"));
  return literal.flatMap((part) => [part, unescapeUrl(part)]).filter(isWorthHidingAsPassword);
}

export function encodingsOf(secret: string): string[] {
  const bytes = Buffer.from(secret);
  // Through bytes, because a lone surrogate cannot be URL-encoded.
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

/** The characters that depend on `bytes` alone, when they come `shift` bytes into a group of three. */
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
