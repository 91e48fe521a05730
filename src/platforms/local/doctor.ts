import { type Finding, ok, warning } from "../platform.js";
import type { LocalProduction } from "./production.js";
import type { Store } from "./resources/state.js";

export function checkToken(stateFolder: string): Finding[] {
  return [ok("State", `\`local\` needs no token, and keeps its state in ${stateFolder}.`)];
}

export async function checkProject(
  store: Store,
  production: LocalProduction,
  names: readonly string[],
): Promise<Finding[]> {
  const apps = (await store.read())?.apps ?? [];
  const promoted = apps.filter((app) => app.current && names.includes(app.name));
  const states = await production.inspect(promoted);
  return promoted
    .filter((_app, index) => !states[index]?.live)
    .map(({ name }) => warning("Production", `${name} is paused or has stopped.`, "Run `resume`, or `promote` again."));
}
