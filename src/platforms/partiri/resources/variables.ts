import { BranchlineError } from "../../../errors/error.js";
import { hasStatus } from "../../../http/replies.js";
import type { VariableWrite } from "../../../variables/plan.js";
import { type ProjectClient, variablesOf } from "../api/project.js";
import type { Service } from "../api/schemas.js";
import { updateService } from "../api/writes.js";
import { MARK_VARIABLE } from "../previews/marks.js";

/** A write replaces the whole list and has no version check, so read just before it and check just after. */
export async function writeVariables(project: ProjectClient, serviceId: string, write: VariableWrite): Promise<void> {
  // A job under way might take the old values or the new, and nobody could tell which.
  await project.waitUntilIdle(serviceId);
  const changesFor = (service: Service): object =>
    wrongNames(service, write).length > 0 ? { env: merge(service, write) } : {};
  const before = await project.api.service(serviceId);
  const after = await updateService(project.api, before, changesFor).catch((error: unknown) => {
    if (!hasStatus(error, 400, 413, 422)) throw error;
    throw new BranchlineError("ENV_SYNC_FAILED", {
      ...error.details,
      summary: "Partiri refused the variables.",
      fix: "Correct the variable that it names, in `env` or `env-file`.",
    });
  });
  const wrong = wrongNames(after, write);
  if (wrong.length === 0) return;
  throw new BranchlineError("ENV_SYNC_FAILED", {
    summary: "Partiri did not keep the variables as written.",
    why: `These read back differently: ${wrong.join(", ")}.`,
    fix: "Check that nothing else is writing them. Encode a value of several lines, in base64 for example.",
  });
}

function wrongNames(service: Service, { set, remove }: VariableWrite): string[] {
  const stored = variablesOf(service);
  return [
    ...[...set].filter(([name, value]) => stored.get(name) !== value).map(([name]) => name),
    ...remove.filter((name) => stored.has(name)),
  ];
}

function merge(service: Service, { set, remove }: VariableWrite): Service["env"] {
  const kept = (service.env ?? []).filter(
    ({ key }) => key === MARK_VARIABLE || !(set.has(key) || remove.includes(key)),
  );
  return [...kept, ...[...set].map(([key, value]) => ({ key, value }))];
}
