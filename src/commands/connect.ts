import { lacks } from "../platforms/platform.js";
import { type CommandResult, planned, withFacts } from "../report/result.js";
import { requireProject } from "../resolve/project.js";
import type { Run } from "./run.js";

export function connect(run: Run): Promise<CommandResult> {
  return changeLink(run, "connect", `Link the project to ${run.repository.remote?.fullName}`);
}

export function disconnect(run: Run): Promise<CommandResult> {
  return changeLink(run, "disconnect", "Unlink the project from its repository");
}

async function changeLink(run: Run, change: "connect" | "disconnect", step: string): Promise<CommandResult> {
  const project = await requireProject(run);
  return withFacts({ project }, async () => {
    const link = project.host.link ?? lacks(run.platform, "connect");
    const isChange = await link[change](run.inputs["dry-run"]);
    if (run.inputs["dry-run"]) return planned(isChange ? [step] : []);
    return { outcome: "ok", notes: [`The project ${isChange ? "is now" : "was already"} ${change}ed.`] };
  });
}
