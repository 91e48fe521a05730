// Where a redirect takes our probe. It follows one as a visitor would, for as long as the same release answers.
import { isLoopback } from "../../http/address.js";

export interface Site {
  /** Where the release is asked. */
  url: string;
  /** The app's other addresses, such as a custom domain. */
  aliases: readonly string[];
  /** Whether the aliases lead to this release. Until it has the traffic, they lead to the one before. */
  hasTraffic: boolean;
}

/** `elsewhere` says nothing of the app's health. `localhost` is the visitor's own machine. */
export function followRedirect(site: Site, asked: readonly URL[], location: string): URL | "elsewhere" | "localhost" {
  const [own, from] = [new URL(site.url), asked.at(-1)];
  const next = URL.parse(location, from?.href);
  if (!next || !/^https?:$/.test(next.protocol)) return "elsewhere";
  if (next.origin === own.origin || next.origin === from?.origin) return next;

  // By host alone: behind a proxy, many apps get the scheme of their own address wrong.
  if ([site.url, ...site.aliases].some((url) => new URL(url).host === next.host)) {
    const samePage = new URL(own.origin + next.pathname + next.search);
    if (!asked.some(({ href }) => href === samePage.href)) return samePage;
    return next.host !== own.host && site.hasTraffic ? next : "elsewhere";
  }
  return isUnreachable(next) && !isUnreachable(own) ? "localhost" : "elsewhere";
}

function isUnreachable({ hostname }: URL): boolean {
  return isLoopback(hostname) || hostname === "0.0.0.0" || hostname === "[::]";
}
