import { readFileSync } from "node:fs";
import { createServer } from "node:http";

const { PORT = 3000, GREETING = "Welcome" } = process.env;
const menu = readFileSync(new URL("build/menu.txt", import.meta.url), "utf8");
const pages = new Map([
  ["/", `${GREETING}: ${menu}`],
  ["/health", "ok"],
]);

createServer((request, response) => {
  const page = pages.get(request.url.split("?")[0]);
  response.writeHead(page ? 200 : 404, { "content-type": "text/plain; charset=utf-8" }).end(page ?? "Not found");
}).listen(PORT, () => console.log(`Listening on port ${PORT}`));
