import { BranchlineError, hasCode, isInterruption, toBranchlineError } from "../errors/error.js";
import type { Attempt } from "../github/record.js";
import type { AppState, Variables } from "../platforms/target.js";
import type { VariableChanges } from "../report/report.js";
import type { ResolvedApp } from "../resolve/apps.js";
import type { Site } from "../resolve/site.js";
import type { Run } from "../run/run.js";
import { planVariables, type VariablePlan } from "../variables/plan.js";
import { findReferences, renderVariables } from "../variables/references.js";

/** Each app's address, in the order of the site's apps. */
export type Addresses = readonly (string | undefined)[];

/** Stands in a plan for an address that opening the target will bring. */
const ADDRESS_TO_COME = "https://address-to-come.invalid";

export function render(run: Run, site: Site, app: ResolvedApp, addresses: Addresses, isFinal: boolean): Variables {
  const appUrl = (name: string): string => {
    const index = site.apps.findIndex((other) => (other.key ?? other.name) === name);
    const address = addresses[index] ?? (isFinal ? undefined : ADDRESS_TO_COME);
    if (index >= 0 && address) return address;
    throw new BranchlineError("USAGE_ERROR", {
      summary: `\`{{apps.${name}.url}}\` cannot be filled in.`,
      why: index < 0 ? `This step deploys no app \`${name}\`.` : `\`${name}\` has no public address.`,
      fix: index < 0 ? "List both apps in `apps`." : "Give that app an address, or remove the reference from `env`.",
    });
  };
  return renderVariables(app.declared, { appUrl, spellReference: run.definition.spellReference });
}

/** An app that does not wait for `moved` may have started with the address that it had before its first release. */
export function warnOfStaleAddress(run: Run, site: Site, moved: ResolvedApp): void {
  const key = moved.key ?? moved.name;
  for (const { name, needs, declared } of site.apps) {
    const refersToIt = findReferences(declared).some((reference) => reference.kind === "app" && reference.name === key);
    if (!refersToIt || needs.includes(key)) continue;
    run.log.warn(
      `${moved.name} got another address on going live, and ${name} may have the old one. Set \`force\` once.`,
    );
  }
}

export function planFor(
  app: ResolvedApp,
  declared: Variables,
  state: AppState,
  attempts: readonly Attempt[],
): VariablePlan {
  const managed = state.managedNames ?? [...new Set(attempts.flatMap((attempt) => attempt.variables))];
  return planVariables({ declared, stored: state.variables, managed, prune: app.inputs["env-prune"] });
}

export function changesOf({ added, changed, removed, kept }: VariablePlan): VariableChanges {
  return { added, changed, removed, kept };
}

export function describeChanges(app: string, { added, changed, removed }: VariableChanges): string[] {
  return Object.entries({ Add: added, Change: changed, Remove: removed })
    .filter(([, names]) => names.length > 0)
    .map(([verb, names]) => `${verb} variables of ${app}: ${names.join(", ")}`);
}

/** Pruning must know which names are ours, and that is written in our records. */
export function refuseBlindPrune(run: Run, app: ResolvedApp, state: AppState): void {
  if (!app.inputs["env-prune"] || run.github || state.managedNames || state.variables.size === 0) return;
  throw new BranchlineError("FEATURE_UNAVAILABLE", {
    summary: "`env-prune` cannot tell which variables are Branchline's.",
    why: "Their names are kept in GitHub Deployments, and this run has no access to GitHub.",
    fix: "Pass `github-token`, or turn `env-prune` off and remove the variables by hand.",
  });
}

export async function syncVariables(run: Run, site: Site, app: ResolvedApp, plan: VariablePlan): Promise<void> {
  if (plan.isEmpty) return;
  for (const step of describeChanges(app.name, plan)) run.log.info(step);
  try {
    await site.target.writeVariables(app, plan.write);
  } catch (fault) {
    if (isInterruption(fault) || hasCode(fault, "ENV_SYNC_FAILED", "AUTH_REQUIRED", "RATE_LIMITED")) throw fault;
    const { details, retryable, code } = toBranchlineError(fault);
    throw new BranchlineError("ENV_SYNC_FAILED", {
      summary: `The variables of ${app.name} could not be written, so nothing was deployed.`,
      why: `${details.summary} ${details.why}`,
      fix: details.fix,
      meta: { ...details.meta, cause: code },
      retryable,
    });
  }
}
