import type { InputName } from "../config/inputs/definition.js";
import type { Platform } from "../platforms/platform.js";
import type { AppFiles } from "./app-files.js";

/** A line that `init` writes for an input. The settings of one input make up its lines. */
export interface Setting {
  input: InputName;
  value: string;
  /** The file that it comes from, from the app's folder. */
  source: string;
  /** Why `init` is unsure of it. The line is then written as a comment. */
  doubt?: string;
  /** The repository's secret that the line needs. */
  secret?: string;
}

/** What a setting's value is found with. */
export type Found = Pick<Setting, "value" | "source" | "doubt">;

/** The app that `init` looks at. */
export interface Subject {
  files: AppFiles;
  name: string;
  /** The names of the step's other apps. */
  otherApps: readonly string[];
  platform: Platform;
}

export function setting(input: InputName, found: Found | undefined, doubt = found?.doubt): Setting[] {
  return found ? [{ ...found, input, doubt }] : [];
}

/** Declares a variable for previews, and only offers it for production, whose own value `init` cannot see. */
export function forPreviews(variable: Found): Setting[] {
  const doubt = "A new production needs these too. In one that exists, they would replace its values.";
  return [...setting("env-preview", variable), ...setting("env-production", variable, doubt)];
}
