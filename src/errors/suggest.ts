import { closest, distance } from "fastest-levenshtein";

/** The fix for a word that is not among `choices`: the likely one, or all of them. */
export function suggest(word: string, choices: readonly string[]): string {
  const typed = word.toLowerCase().slice(0, 64);
  const nearest = choices.length > 0 ? closest(typed, choices) : "";
  if (nearest && distance(typed, nearest) <= Math.max(2, typed.length / 3)) return `Did you mean \`${nearest}\`?`;
  return `Use one of: ${choices.join(", ")}.`;
}
