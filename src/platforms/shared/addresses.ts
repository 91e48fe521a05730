import { BranchlineError } from "../../errors/error.js";
import { isLoopback } from "../../http/address.js";

/** An app address without a scheme is HTTPS, or HTTP on loopback. Anything that is not a web address gives nothing. */
export function toAppUrl(address: string | null | undefined): string | undefined {
  if (!address) return undefined;
  const hasScheme = /^[a-z][a-z0-9+.-]*:\/\//i.test(address);
  const url = URL.parse(hasScheme ? address : `https://${address}`);
  if (!url || !/^https?:$/.test(url.protocol)) return undefined;
  const plain = hasScheme || !isLoopback(url.hostname) ? url : new URL(`http://${address}`);
  return plain.href.replace(/\/$/, "");
}

export function domainNotAdded(platform: string, domain: string): BranchlineError {
  return new BranchlineError("PLATFORM_UNAVAILABLE", {
    summary: `${platform} does not list the domain ${domain}.`,
    why: "It was added, or was there when the run began.",
    fix: "Run it again.",
  });
}
