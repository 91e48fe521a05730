// @actions/github builds a proxy agent of its own while it loads, and throws on a setting such as `proxy:8080`.
// We never use that agent, so no host is proxied until every module has loaded.
const { no_proxy: exempted } = process.env;
process.env.no_proxy = "*";

export function finishLoading(): void {
  if (exempted === undefined) delete process.env.no_proxy;
  else process.env.no_proxy = exempted;
}
