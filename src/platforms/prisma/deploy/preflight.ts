import { type Problem, refuse } from "../../../errors/error.js";
import { remember } from "../../../system/promises.js";
import type { AppIntent } from "../../target.js";
import { REGIONS, type Service, toRegion, type Variable } from "../api/schemas.js";
import { entryOf } from "./build-job.js";

/** Throws what Prisma could not honour on any branch. `rows` are the variables that a write would replace. */
export function checkIntents(
  intents: readonly AppIntent[],
  services: readonly Service[],
  rows: readonly Variable[],
): void {
  refuse("USAGE_ERROR", "the inputs", intents.flatMap(unknownRegion));
  const unavailable = intents.flatMap((intent) => [...otherRegion(intent, services), ...unusableStart(intent)]);
  refuse("FEATURE_UNAVAILABLE", "what is asked of Prisma", unavailable);
  refuse("ENV_INVALID", "the variables", [...disagreements(intents), ...managedByPrisma(intents, rows)]);
}

export function isDeclared(intents: readonly AppIntent[], key: string): boolean {
  return intents.some(({ variables }) => variables.has(key));
}

function unknownRegion({ app }: AppIntent): Problem[] {
  const { region } = app.settings;
  if (region === undefined || toRegion(region)) return [];
  return [{ message: `Prisma has no region "${region}".`, fix: `Set \`region\` to one of ${REGIONS.join(", ")}.` }];
}

function otherRegion({ app }: AppIntent, services: readonly Service[]): Problem[] {
  const current = services.find(({ name }) => name === app.name)?.region.id;
  if (!current || !app.settings.region || current === app.settings.region) return [];
  const fix = `Set \`region\` to ${current}, or deploy under another \`app\` name.`;
  return [{ message: `${app.name} runs in ${current}, and Prisma cannot move a service.`, fix }];
}

function unusableStart({ app }: AppIntent): Problem[] {
  const { startCommand } = app.settings;
  if (startCommand === undefined || entryOf(startCommand)) return [];
  const fix = "Remove `start-command`, or make it name just that file, as in `bun src/server.ts`.";
  return [{ message: `${app.name}: Prisma starts one JavaScript file, and cannot run a shell command.`, fix }];
}

function disagreements(intents: readonly AppIntent[]): Problem[] {
  const first = new Map<string, { app: string; value: string }>();
  return intents.flatMap(({ app, variables }) =>
    [...variables].flatMap(([key, value]) => {
      const other = remember(first, key, () => ({ app: app.name, value }));
      if (other.value === value) return [];
      const message = `${other.app} and ${app.name} give \`${key}\` different values.`;
      return {
        message,
        fix: "All apps on a Prisma branch share its variables: use a different name in each app's `env`.",
      };
    }),
  );
}

function managedByPrisma(intents: readonly AppIntent[], rows: readonly Variable[]): Problem[] {
  return rows
    .filter((row) => row.isManagedBySystem && isDeclared(intents, row.key))
    .map(({ key }) => ({
      message: `Prisma manages \`${key}\` here, so it cannot be set.`,
      fix: "Take it out of `env` and `env-production`. `env-preview` may keep it.",
    }));
}
