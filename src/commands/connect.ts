import { BranchlineError } from "../errors/error.js";
import type { Outcome } from "../report/report.js";
import { requireHome } from "../resolve/site.js";
import type { Run } from "../run/run.js";

export async function connect(run: Run): Promise<Outcome> {
  return changeLink(run, "connect", `Link the project to ${run.repository.remote?.fullName}`);
}

export async function disconnect(run: Run): Promise<Outcome> {
  return changeLink(run, "disconnect", "Unlink the project from its repository");
}

async function changeLink(run: Run, change: "connect" | "disconnect", step: string): Promise<Outcome> {
  const { draft, inputs, definition } = run;
  const { link } = (await requireHome(run)).host;
  if (!link) {
    throw new BranchlineError("FEATURE_UNAVAILABLE", {
      summary: `\`${change}\` is not available on ${definition.title}.`,
      why: "It has no link between a project and a repository that Branchline could change.",
      fix: "Set `project` instead.",
    });
  }
  const isChange = await link[change](inputs["dry-run"]);
  if (inputs["dry-run"]) return draft.planned(isChange ? [step] : []);
  draft.note(`The project ${isChange ? "is now" : "was already"} ${change}ed.`);
  return "ok";
}
