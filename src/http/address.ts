import { unescape as unescapeUrl } from "node:querystring";

/** A platform's log tells our probes from visitors by this. It is here so that `local`'s router need not load undici. */
export const USER_AGENT = "branchline";

/** The browser that opens `pages` keeps its own name, and adds ours. */
export function isOwnUserAgent(userAgent: string | undefined): boolean {
  return userAgent?.split(" ").at(-1) === USER_AGENT;
}

export function isLoopback(hostname: string): boolean {
  return /^(localhost|.+\.localhost|127(\.\d{1,3}){3}|\[::1\])$/i.test(hostname);
}

/** Whether a secret may be sent there. */
export function isPrivateChannel(url: URL): boolean {
  return url.protocol === "https:" || (url.protocol === "http:" && isLoopback(url.hostname));
}

/** The header for the login in an address, if it has one. */
export function basicAuthorization({ username, password }: URL): string | undefined {
  if (!username && !password) return undefined;
  // `decodeURIComponent` would throw on a bare `%` in a password.
  return `Basic ${Buffer.from(unescapeUrl(`${username}:${password}`)).toString("base64")}`;
}
