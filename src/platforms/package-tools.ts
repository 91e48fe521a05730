import { delimiter, join } from "node:path";
import type { Environment } from "../system/shell.js";

/** Lets a command call the tools installed in `folders` by name, as a package script can. */
export function withPackageTools(environment: Environment, folders: readonly string[]): Environment {
  // Windows spells it `Path`.
  const name = ["PATH", "Path"].find((spelling) => spelling in environment) ?? "PATH";
  const tools = new Set(folders.map((folder) => join(folder, "node_modules", ".bin")));
  return { ...environment, [name]: [...tools, environment[name]].filter(Boolean).join(delimiter) };
}
