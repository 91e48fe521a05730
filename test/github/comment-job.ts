// One leg of a matrix, as a process of its own. It starts when its parent says so.
import { once } from "node:events";
import { freshRow, writer } from "./comment-writer.js";

const [apiUrl = "", token = "", name = ""] = process.argv.slice(2);
const { put } = writer(apiUrl, token);
process.send?.("loaded");
await once(process, "message");
await put(freshRow(name, { state: "deploying" }));
await put(freshRow(name), true);
process.disconnect?.();
