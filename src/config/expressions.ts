// Fills in the `${{ }}` expressions of a workflow's step from the CLI's environment, as far as that can be done.

import { randomUUID } from "node:crypto";
import type { Problem } from "../errors/error.js";
import { clip, oneLine } from "../report/safe-text.js";
import type { Environment } from "../system/shell.js";
import type { Secrets } from "../variables/secrets.js";
import type { OwnStep } from "./workflow-files.js";

const EXPRESSION = /\$\{\{((?:'[^']*'|[^'])*?)(?:\}\}|$)/g;
const LOOKUP = /^\s*(secrets|vars|env)\s*(?:\.\s*([\w-]+)|\[\s*'([\w-]+)'\s*\])\s*$/i;
const LONGEST_QUOTE = 80;

/** An expression that could not be filled in. */
interface Gap {
  expression: string;
  /** The environment variable that would fill it, if one could. */
  variable?: string;
}

/** A gap stays in the text as a word of its own, so that it can still be found once YAML in the text is parsed. */
export class Expressions {
  private readonly gaps = new Map<string, Gap>();
  /** What the `env` blocks set, gaps included. */
  private readonly variables = new Map<string, string>();
  private readonly secretsRead = new Set<string>();

  constructor(
    private readonly environment: Environment,
    private readonly step: OwnStep,
    private readonly secrets: Secrets,
  ) {
    for (const block of step.envBlocks) {
      // A block sees the blocks before it, and not itself.
      const filled = Object.entries(block).map(([name, value]) => [name, this.fillIn(value)] as const);
      for (const [name, value] of filled) this.variables.set(name, value);
    }
  }

  fillIn(text: string): string {
    return text.replace(EXPRESSION, (expression: string, inner: string): string => {
      const [, context, dotted, quoted] = (expression.endsWith("}}") && LOOKUP.exec(inner)) || [];
      const variable = dotted ?? quoted;
      const value = context && variable ? this.lookUp(context.toLowerCase(), variable) : undefined;
      if (value !== undefined) return value;
      const placeholder = `gap-${randomUUID()}`;
      this.gaps.set(placeholder, { expression, variable });
      return placeholder;
    });
  }

  /** `label` names the text in the step, and `flag` is the one that would replace it. */
  describeGaps(text: string, label: string, flag: string): Problem[] {
    return this.gapsIn(text).map((gap) => ({
      message: this.describe(gap, `\`${label}\``),
      fix: gap.variable
        ? `Set the environment variable \`${gap.variable}\`, or give \`--${flag}\`.`
        : `Give \`--${flag}\` with its value, or \`--${flag} ''\` to leave it unset.`,
    }));
  }

  withoutGaps(text: string): string {
    return [...this.gaps.keys()].reduce((rest, placeholder) => rest.replaceAll(placeholder, ""), text);
  }

  /** Returns the variables of the `env` blocks that have a gap. */
  findMissingVariables(): Map<string, Problem> {
    const missing = new Map<string, Problem>();
    for (const [name, value] of this.variables) {
      const [gap] = this.gapsIn(value);
      if (!gap) continue;
      const fix = gap.variable
        ? `Set the environment variable \`${gap.variable}\`, or remove \`${name}\` from the workflow if the app can do without it.`
        : `Give it a plain \`secrets.NAME\` in the workflow, or replace all that the step declares with \`--env\`.`;
      missing.set(name, { message: this.describe(gap, `the variable \`${name}\``), fix });
    }
    return missing;
  }

  /**
   * As on a runner, a secret reaches the step only under the name that the workflow gives it. A variable with a gap is
   * unset, since the shell's value of that name may be meant for development.
   */
  stepEnvironment(): Environment {
    const inherited = Object.entries(this.environment).filter(
      ([name]) => !this.secretsRead.has(name) && !this.variables.has(name),
    );
    const own = [...this.variables].filter(([, value]) => this.gapsIn(value).length === 0);
    return Object.fromEntries([...inherited, ...own]);
  }

  private lookUp(context: string, written: string): string | undefined {
    if (context === "env" && this.variables.has(written)) return this.variables.get(written);
    // GitHub keeps the names of secrets and variables in capitals, and finds them in any case.
    const name = [written, written.toUpperCase()].find((each) => Object.hasOwn(this.environment, each));
    const value = name && this.environment[name];
    if (context !== "secrets") return value;
    if (!name || !value) return undefined;
    this.secretsRead.add(name);
    this.secrets.addPassword(value);
    return value;
  }

  private gapsIn(text: string): Gap[] {
    return [...this.gaps].flatMap(([placeholder, gap]) => (text.includes(placeholder) ? gap : []));
  }

  private describe({ expression, variable }: Gap, subject: string): string {
    const cause = variable ? `and \`${variable}\` is empty or not set here` : "which only GitHub can work out";
    return `In ${this.step.file}, ${subject} uses \`${clip(oneLine(expression), LONGEST_QUOTE)}\`, ${cause}.`;
  }
}
