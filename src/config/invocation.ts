import type { Problem } from "../errors/error.js";
import type { Unfinished } from "../github/post-step-state.js";
import type { Command } from "../report/commands.js";
import type { Reporter } from "../report/reporter.js";
import type { Environment } from "../system/shell.js";
import { tokensIn, withoutSecrets } from "./environment.js";
import type { Inputs, RawInputs } from "./inputs/definition.js";
import { choosePlatform, type PlatformChoice } from "./inputs/platform.js";
import { readInputs } from "./inputs/read.js";

/** All that an entry has read from the outside. */
export interface Invocation {
  surface: "action" | "cli";
  rawInputs: RawInputs;
  /** Unfiltered: it holds tokens. */
  environment: Environment;
  /** Where relative paths start: the job's workspace, or the CLI's folder. */
  workspace: string;
  reporter: Reporter;
  cancellation: AbortSignal;
  daemonScript: string;
  saveForPostStep(state: Unfinished): void;
  /** Writes what the command was asked to show, such as a log. False once nobody reads it any more. */
  output(text: string): Promise<boolean>;
  /** Absent unless a person is there to answer. */
  confirm?(question: string): Promise<boolean>;
}

export interface CheckedInputs {
  /** The command as it was given, which may be `auto`. */
  asked: Command;
  inputs: Inputs;
  choice: PlatformChoice | undefined;
  /** What a user's command may inherit. */
  environment: Environment;
  /** Held back, so that one message can name them all. */
  problems: readonly Problem[];
}

/** Reads the inputs and hides their tokens. */
export function checkInputs({ rawInputs, environment, surface, reporter }: Invocation): CheckedInputs {
  const given = [rawInputs.token, rawInputs["github-token"], rawInputs["purge-token"]];
  const tokens = [...given.map((token) => token?.trim() ?? ""), ...tokensIn(environment)].filter(Boolean);
  for (const token of tokens) reporter.secrets.addToken(token);

  const problems: Problem[] = [];
  const { command, ...inputs } = readInputs(rawInputs, problems);
  const choice = choosePlatform(inputs, environment, surface === "cli", problems);
  return { asked: command, inputs, choice, environment: withoutSecrets(environment, tokens), problems };
}
