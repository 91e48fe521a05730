// How a step talks to GitHub's runner. @actions/core does the same, but loads an HTTP client that we do not use.

import { randomUUID } from "node:crypto";
import { appendFileSync } from "node:fs";
import { EOL } from "node:os";

type Command = "add-mask" | "group" | "endgroup" | "warning" | "error" | "set-output" | "save-state";

export function getInput(name: string): string {
  return process.env[`INPUT_${name.toUpperCase()}`]?.trim() ?? "";
}

export function setOutput(name: string, value: string): void {
  store(process.env.GITHUB_OUTPUT, "set-output", name, value);
}

export function saveState(name: string, value: string): void {
  store(process.env.GITHUB_STATE, "save-state", name, value);
}

export function print(text: string): void {
  process.stdout.write(text + EOL);
}

export function sendCommand(command: Command, text = "", properties: Record<string, string> = {}): void {
  const pairs = Object.entries(properties).map(
    ([name, value]) => `${name}=${value.replace(/[%\r\n:,]/g, encodeURIComponent)}`,
  );
  print(`::${[command, pairs.join(",")].join(" ").trimEnd()}::${text.replace(/[%\r\n]/g, encodeURIComponent)}`);
}

/** No value can hold a random delimiter, and so none can end early and forge another. An old runner has no file. */
function store(file: string | undefined, fallback: Command, name: string, value: string): void {
  const delimiter = `end_${randomUUID()}`;
  if (file) appendFileSync(file, [`${name}<<${delimiter}`, value, delimiter, ""].join(EOL));
  else sendCommand(fallback, value, { name });
}
