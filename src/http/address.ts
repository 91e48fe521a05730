export function isLoopback(hostname: string): boolean {
  return /^(localhost|.+\.localhost|127(\.\d{1,3}){3}|\[::1\])$/i.test(hostname);
}

/** An app address without a scheme is HTTPS, or HTTP on loopback. Anything that is not a web address gives nothing. */
export function toAppUrl(address: string | null | undefined): string | undefined {
  if (!address) return undefined;
  const hasScheme = /^[a-z][a-z0-9+.-]*:\/\//i.test(address);
  const url = URL.parse(hasScheme ? address : `https://${address}`);
  if (!url || !/^https?:$/.test(url.protocol)) return undefined;
  const plain = hasScheme || !isLoopback(url.hostname) ? url : new URL(`http://${address}`);
  return plain.href.replace(/\/$/, "");
}

/** Whether a secret may be sent there. */
export function isPrivateChannel(url: URL): boolean {
  return url.protocol === "https:" || (url.protocol === "http:" && isLoopback(url.hostname));
}
