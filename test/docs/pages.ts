import { readdirSync } from "node:fs";

const inFolder = (folder: string) =>
  readdirSync(folder, { recursive: true, encoding: "utf8" }).map((path) => `${folder}/${path}`);

/** Every page of the manual, from the repository's root. */
export const PAGES = [...readdirSync("."), ...["docs", "examples", ".github"].flatMap(inFolder)].filter((path) =>
  path.endsWith(".md"),
);
