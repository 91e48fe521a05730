import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import { listOrders } from "./orders.js";

const { PORT = 3000, GREETING = "Welcome" } = process.env;
const menu = readFileSync(new URL("build/menu.txt", import.meta.url), "utf8");
const pages = new Map([
  ["/", () => `${GREETING}: ${menu}`],
  ["/orders", listOrders],
  ["/health", () => "ok"],
]);

createServer(async (request, response) => {
  const page = await pages.get(request.url.split("?")[0])?.();
  response.writeHead(page ? 200 : 404, { "content-type": "text/plain; charset=utf-8" }).end(page ?? "Not found");
}).listen(PORT, () => console.log(`Listening on port ${PORT}`));
