import { mkdirSync, readFileSync, writeFileSync } from "node:fs";

const products = JSON.parse(readFileSync("products.json", "utf8"));

const unpriced = products.find(({ price }) => typeof price !== "number");
if (unpriced) {
  console.error(`products.json: ${unpriced.name} has no price.`);
  process.exit(1);
}

mkdirSync("build", { recursive: true });
writeFileSync("build/menu.txt", products.map(({ name, price }) => `${name} €${price}`).join(", "));
console.log("Built the menu.");
