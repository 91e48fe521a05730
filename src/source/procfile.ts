/** Returns a Procfile's commands by process type. */
export function parseProcfile(text: string): Map<string, string> {
  const entries = text
    .split("\n")
    .map((line) => /^\s*([\w-]+)\s*:\s*(\S.*)/.exec(line))
    .filter((entry) => entry !== null);
  return new Map(entries.map(([, type = "", command = ""]) => [type, command.trim()]));
}
