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
  response.setHeader("content-type", "text/plain; charset=utf-8");
  try {
    const page = await pages.get(request.url.split("?")[0])?.();
    response.writeHead(page ? 200 : 404).end(page ?? "Not found");
  } catch (error) {
    console.error(error.message);
    response.writeHead(500).end("Something went wrong");
  }
}).listen(PORT, () => console.log(`Listening on port ${PORT}`));
