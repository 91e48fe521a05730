import { html } from "./browser.js";
import type { Files } from "./repository.js";

export const BLANK_PAGE = '<div id="root"></div><script>window.config.cart</script>';

/** An app that serves these bodies by their paths. `sitemap` lists the paths of its `/sitemap.xml`. */
export function pagesApp(bodies: Record<string, string>, sitemap: string[] = []): Files {
  const locations = sitemap.map((path) => `<url><loc>https://shop.test${path}</loc></url>`);
  const pages = Object.entries(bodies).map(([path, body]) => [path, html(body)]);
  if (sitemap.length > 0) pages.push(["/sitemap.xml", `<urlset>${locations.join("")}</urlset>`]);
  return {
    "package.json": JSON.stringify({ name: "shop", main: "server.js", scripts: { start: "node server.js" } }),
    "build.js": "",
    "server.js": `const pages = ${JSON.stringify(Object.fromEntries(pages))};
require("node:http").createServer(({ url }, response) => {
  const body = pages[url]?.replace("$KEY", process.env.KEY);
  response.writeHead(body ? 200 : 404, { "content-type": "text/html" }).end(body);
}).listen(process.env.PORT, "127.0.0.1");`,
  };
}
