import { posix } from "node:path";
import type { Language } from "../manifests.js";

const COMMENT = /#.*/;
/** This finds the expression after `path:` in a dependency's tuple. */
const PATH = /\{\s*:\w+\s*,(?:[^{}]*?[\s,[])?path:\s*(?=(.*))/g;
const SIBLING = /\{\s*:(\w+)\s*,[^{}]*?\bin_umbrella:\s*true/g;
const STRING = /^(?:Path\.(?:expand|join)\(\s*(?:__DIR__,\s*)?)?"(?:#\{__DIR__\}\/)?((?:(?!#\{)[^"])*)"(?!\s*<>)/;

export const elixir: Language = {
  name: "Elixir",
  marker: /^mix\.exs$/,
  lockfiles: ["mix.lock"],
  async *references(folder, manifests) {
    const mix = await manifests.read(folder, "mix.exs");
    if (!mix) return;
    const setting = (name: string): string[] => mix.findAll(new RegExp(`\\b${name}:\\s*"([^"#]+)"`, "g"), COMMENT);
    yield* mix.findAll(PATH, COMMENT).map((expression) => mix.refer(STRING.exec(expression)?.[1]));
    yield* mix.findAll(SIBLING, COMMENT).map((name) => mix.refer(`../${name}`));
    // A member of an umbrella names the root's lockfile, and its configuration, which imports the files beside it.
    const shared = [...setting("lockfile"), ...setting("config_path").map(posix.dirname)];
    const members = setting("apps_path").map((path) => `${path}/*`);
    yield* mix.referToAll(await manifests.find(folder, [...shared, ...members]));
  },
};
