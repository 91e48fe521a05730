import { isIP } from "node:net";

const ADDRESS =
  /(?<![\w.])(?:\d{1,3}\.){3}\d{1,3}(?!\w|\.\d)|(?<![\w.])(?:[\da-f]{0,4}:){2,8}(?:(?:\d{1,3}\.){3}\d{1,3}|[\da-f]{0,4})(?!\w)/gi;
const OWN_MACHINE = /^(?:::ffff:)?(?:127\.|0\.0\.0\.0$)|^::1?$/i;
const URL_CREDENTIAL = /(?<=:\/\/[^\s/:@]{0,100}:)[^\s/@]{1,1000}(?=@)|(?<=[?&](?:api_key|password|token)=)[^\s&"']+/gi;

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
