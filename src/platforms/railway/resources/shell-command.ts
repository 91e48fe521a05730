const CALLS_SHELL = /^(?:\S*\/)?(?:ba|da|a|z)?sh\s+-\w*c\s/;
const QUOTED = /'[^']*'|"(?:[^"\\]|\\.)*"/gs;
const SHELL_SYNTAX = /[$`&|;<>*(\n]|^\w+=|^exec\s/;

/** On an image or a Dockerfile, Railway runs a command without a shell, so `$PORT` and `&&` need one of their own. */
export function withShell(command: string): string {
  // Within double quotes a shell still expands, unless that text is for a shell of the command's own.
  const expands = (quoted: string): boolean =>
    quoted.startsWith('"') && /[$`]/.test(quoted) && !CALLS_SHELL.test(command);
  const bare = command.trim().replace(QUOTED, (quoted) => (expands(quoted) ? "$" : ""));
  return SHELL_SYNTAX.test(bare) ? `/bin/sh -c ${quote(command)}` : command;
}

/** The text as one word of a shell command. */
export function quote(text: string): string {
  return /^[\w@./-]+$/.test(text) ? text : `'${text.replaceAll("'", `'"'"'`)}'`;
}
