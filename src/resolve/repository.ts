import type { Repository } from "../platforms/platform.js";

type Remote = NonNullable<Repository["remote"]>;

/** Reads the HTTPS, `ssh://` and `user@host:path` forms. Credentials in the address are dropped. */
export function parseRemote(address: string | undefined, githubHost: string): Remote | undefined {
  if (!address) return undefined;
  const url = URL.parse(
    address.includes("://") ? address : address.replace(/^(?:[^@/]+@)?([^:/\\]{2,}):\/?/, "ssh://$1/"),
  );
  const fullName = url?.pathname.replace(/^\/+|\/+$/g, "").replace(/\.git$/i, "");
  if (!url?.hostname || !fullName?.includes("/")) return undefined;
  const host = url.hostname.toLowerCase().replace(/^(www|ssh)\.github\.com$/, "github.com");
  return {
    host,
    fullName,
    cloneUrl: `https://${host}/${fullName}`,
    isGitHub: host === "github.com" || host === githubHost,
  };
}
