// `npm run bench -- [part ...]` prints the figures of docs/performance.md, and more. It measures, and fails only on a wrong result.
import { cpus } from "node:os";
import { cleanUp } from "../support/cleanup.js";
import type { Figure } from "./figure.js";

const PARTS = ["railway", "polled", "rehearsal", "pages", "source", "variables", "comments"];
const chosen = process.argv.length > 2 ? process.argv.slice(2) : PARTS;

console.log(`${cpus().length} × ${cpus()[0].model}, ${process.platform}, Node ${process.version}\n`);
console.log("| Measure | Target | Measured |\n| --- | --- | --- |");
for (const part of chosen) {
  const figures: Figure[] = await (await import(`./${part}.js`)).measure().finally(() => cleanUp());
  for (const { measure, target, value, met } of figures) {
    console.log(`| ${measure} | ${target} | ${value}${met ? "" : " (missed)"} |`);
  }
}
