import { BranchlineError } from "../errors/error.js";
import { untouched } from "../release/ship.js";
import { survey } from "../release/survey.js";
import { takeTicket } from "../release/turn.js";
import { changesOf, describeChanges, planFor, refuseBlindPrune, render, syncVariables } from "../release/variables.js";
import type { AppReport, Outcome } from "../report/report.js";
import { previewSite, productionSite, requireHome, type Site } from "../resolve/site.js";
import type { Run } from "../run/run.js";

export async function env(run: Run): Promise<Outcome> {
  const { draft, inputs, job } = run;
  const home = await requireHome(run);
  const site: Site = job.previewBranch
    ? await previewSite(run, home, job.previewBranch)
    : await productionSite(run, home);
  const surveys = await survey(site, site.apps);
  await refuseMissing(site);

  const addresses = surveys.map(({ state }) => state.url);
  const plans = surveys.map((one) => {
    refuseBlindPrune(run, one.app, one.state);
    const variables = render(run, site, one.app, addresses, true);
    const plan = planFor(one.app, variables, one.state, one.attempts);
    const report: AppReport = { ...untouched(site, one, undefined, "unchanged"), variables: changesOf(plan) };
    return { ...one, variables, plan, report };
  });
  const intents = plans.map(({ app, variables }) => ({ app, variables, source: undefined }));
  await site.target.preflight(intents);
  draft.result.apps = plans.map(({ report }) => report);
  const changing = plans.filter(({ plan }) => !plan.isEmpty);
  if (inputs["dry-run"]) return draft.planned(changing.flatMap(({ app, plan }) => describeChanges(app.name, plan)));
  if (changing.length === 0) return "ok";

  await site.target.open(intents);
  for (const one of changing) {
    const { app, plan, report } = one;
    const ticket = await takeTicket(run, site, one, {
      kind: "variables",
      commit: job.commit,
      variables: [...plan.write.managedNames],
    });
    try {
      await ticket?.awaitTurn();
      Object.assign(report, { outcome: "failed", production: report.production && "unknown" });
      await syncVariables(run, site, app, plan);
      Object.assign(report, { outcome: "ok", production: report.production && "changed" });
    } finally {
      await ticket?.close("inactive", "Variables only", {});
    }
  }
  draft.nextSteps.push("The variables take effect with the next release; `force` makes one now.");
  return "ok";
}

/** Only a deploy creates a preview or an app. */
async function refuseMissing({ target, apps }: Site): Promise<void> {
  const missing = apps.find((app) => app.id === undefined);
  if (!missing && (target.role === "production" || (await target.exists()))) return;
  throw new BranchlineError("NO_DEPLOYMENTS", {
    summary: missing ? `The app ${missing.name} does not exist yet.` : "The branch has no preview yet.",
    why: "`env` writes variables and creates nothing.",
    fix: "Run `command: deploy` or `promote`, which sync variables too.",
  });
}
