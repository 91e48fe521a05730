import { BranchlineError, hasCode, isInterruption, refuse, toBranchlineError } from "../errors/error.js";
import { type AppAddress, publicUrlOf } from "../platforms/target.js";
import type { AppResult } from "../report/result.js";
import type { VariableChanges } from "../report/schema.js";
import type { ResolvedApp } from "../resolve/apps.js";
import type { ResolvedTarget } from "../resolve/target.js";
import { suggest } from "../system/text.js";
import type { VariablePlan, Variables } from "../variables/plan.js";
import { findReferences, renderVariables } from "../variables/references.js";
import type { Content } from "./content.js";
import type { DeployContext } from "./context.js";
import type { CurrentState } from "./current-state.js";

/** The address that each app's visitors use. A worker has `null`, and an app that is still to get one has nothing. */
export type Addresses = ReadonlyMap<ResolvedApp, string | null | undefined>;

/** Stands in a plan for an address that opening the target will bring. */
const HOST_TO_COME = "address-to-come.invalid";

export function addressesOf(states: readonly (AppAddress & Pick<CurrentState, "app" | "isWorker">)[]): Addresses {
  return new Map(states.map((state) => [state.app, state.isWorker ? null : publicUrlOf(state)]));
}

/** An app that has gone live can answer at another address than the one that it was promised. */
export function withServedAddresses(promised: Addresses, ended: readonly AppResult[]): Addresses {
  const live = ended.filter(({ outcome }) => outcome === "deployed" || outcome === "promoted");
  return new Map(
    [...promised].map(([app, url]) => [app, url && (live.find(({ name }) => name === app.name)?.url ?? url)]),
  );
}

/** The app's declared variables, with their references filled in. */
export function fillInVariables(
  { platform, target }: DeployContext,
  app: ResolvedApp,
  addresses: Addresses,
  use: "for a plan" | "final",
): Variables {
  const appUrl = (name: string): string => {
    const other = [...addresses.keys()].find((each) => (each.key ?? each.name) === name);
    const address = other && addresses.get(other);
    if (address) return address;
    if (other && address === undefined && use === "for a plan") return `https://${HOST_TO_COME}`;
    const names = [...addresses.keys()].map((each) => each.key ?? each.name);
    throw new BranchlineError("USAGE_ERROR", {
      summary: `The address of \`{{apps.${name}}}\` cannot be filled in.`,
      why: other ? `\`${name}\` has no public address.` : `This step deploys no app \`${name}\`.`,
      fix: other
        ? "Give that app `type: web`, or remove the reference from `env`."
        : `Correct the name, or list both apps in \`apps\`. ${suggest(name, names)}`,
    });
  };
  const runFact = (name: string): string => refuseBraces(runFactOf(target, name));
  const variables = renderVariables(app.declared, { appUrl, runFact, spellReference: platform.spellReference });
  const filledIn = [...variables].filter(([name, value]) => value !== app.declared.get(name)?.value);
  refuse(
    "ENV_INVALID",
    "the variables",
    filledIn.flatMap(([name, value]) => platform.checkVariable?.(name, value) ?? []),
  );
  return variables;
}

export function runFactOf({ commit, ref }: ResolvedTarget, name: string): string {
  if (name === "commit") return commit ?? "";
  // The two events of a merge must agree, and a push does not wait to learn its pull request.
  if (name === "pr") return ref.role === "preview" ? String(ref.pr ?? "") : "";
  return ref.branch;
}

function refuseBraces(fact: string): string {
  if (!fact.includes("{{")) return fact;
  throw new BranchlineError("USAGE_ERROR", {
    summary: "`{{branchline.branch}}` cannot be filled in.",
    why: "The branch's name holds `{{`, which a platform could read as a reference to a secret.",
    fix: "Rename the branch.",
  });
}

/** Stands for all that the app would start with, as far as we can read it. Nothing while an address is still to come. */
export function hashVariables(
  { variables: stored, content }: Pick<CurrentState, "variables"> & { content: Content },
  declared: Variables,
  leftOut: readonly string[],
): string | undefined {
  if ([...declared.values()].some((value) => value.includes(HOST_TO_COME))) return undefined;
  const others = [...stored].filter(([name, value]) => value !== null && !leftOut.includes(name));
  return content.sign([...new Map([...others, ...declared])].map((entry) => JSON.stringify(entry)).sort());
}

/** An app that does not wait for `moved` may have started with the address that it had before its first release. */
export function warnOfStaleAddress({ target, reporter }: DeployContext, moved: ResolvedApp): void {
  const key = moved.key ?? moved.name;
  for (const { name, needs, declared } of target.apps) {
    const refersToIt = findReferences(declared).some((reference) => reference.kind === "app" && reference.name === key);
    if (!refersToIt || needs.includes(key)) continue;
    reporter.warn(
      `${moved.name} got another address on going live, and ${name} may have the old one. Set \`force\` once.`,
    );
  }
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
export function refuseBlindPrune({ history }: ResolvedTarget, { app, managedNames, variables }: CurrentState): void {
  if (!app.inputs["env-prune"] || history.github || managedNames || variables.size === 0) return;
  throw new BranchlineError("FEATURE_UNAVAILABLE", {
    summary: "`env-prune` cannot tell which variables are Branchline's.",
    why: "Their names are kept in GitHub Deployments, and this run has no access to GitHub.",
    fix: "Pass `github-token`, or turn `env-prune` off and remove the variables by hand.",
  });
}

export async function writeVariables(
  { target, reporter }: DeployContext,
  app: ResolvedApp,
  plan: VariablePlan,
): Promise<void> {
  if (plan.isEmpty) return;
  for (const step of describeChanges(app.name, plan)) reporter.info(step);
  try {
    await (await target.host.app(app)).writeVariables(plan.write);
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
