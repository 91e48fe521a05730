// Tells whether a preview's databases are seeded, and empties them.

import { BranchlineError, problems, refuse } from "../../../errors/error.js";
import type { AppIntent, Connections, PreviewData, Seed } from "../../target.js";
import * as mutations from "../api/mutations.js";
import type { Instance } from "../api/schemas.js";
import { writes } from "../api/writes.js";
import type { RailwayEnvironment } from "../resources/environment.js";
import { liveDeployment } from "../resources/releases.js";
import { PREVIEW_MARKS } from "../resources/variables.js";
import { deleteOwnVolumes, volumeOf } from "../resources/volumes.js";
import type { RailwayTarget } from "../target.js";
import { type Trace, traceConnections } from "./connections.js";
import { findProductionConnections } from "./production-data.js";

/** A database is known by its volume, so a new volume is one that is still to be seeded. */
export class RailwayPreviewData implements PreviewData {
  constructor(private readonly preview: RailwayTarget) {}

  async inspect(intent: AppIntent): Promise<Connections> {
    const { databases, literals, unresolved } = await this.trace(intent);
    const obstacles = problems([
      [
        unresolved,
        `\`${unresolved}\` of ${intent.app.name} leads to no service with a volume, so its database is unknown.`,
        "Correct the reference. If it leads to a pooler, name the database in an unsealed variable of the pooler's.",
      ],
    ]);
    refuse("USAGE_ERROR", "the preview's data", obstacles);
    const { ofProduction } = await findProductionConnections(this.preview.originOf(intent.app).project, literals);
    return { own: databases.map(({ serviceName }) => serviceName), literals, ofProduction };
  }

  async isSeeded(intent: AppIntent, seed: Seed): Promise<boolean> {
    const { environment } = this.preview;
    await Promise.all([environment?.readServices(), environment?.readNames()]);
    if ((await this.marksOf(intent, seed)).some((mark) => environment?.markedAt(mark))) return true;
    return environment !== undefined && !seed.external && this.hasFormerMark(environment, intent);
  }

  /** Earlier versions saw no database behind a pooler, and recorded its seed on the app's other databases. */
  private async hasFormerMark(environment: RailwayEnvironment, intent: AppIntent): Promise<boolean> {
    const { main, databases, isPooled } = await this.trace(intent);
    const instance = environment.instanceOf(intent.app);
    const live = instance && liveDeployment(instance);
    if (!isPooled || !live) return false;
    const isFormerMark = (markedAt: Date | undefined): boolean =>
      markedAt !== undefined &&
      markedAt <= live.createdAt &&
      main.every(({ serviceId }) => (volumeOf(environment, serviceId)?.createdAt ?? markedAt) < markedAt);
    return databases
      .flatMap(({ serviceId }) => volumeOf(environment, serviceId) ?? [])
      .some(({ id }) => isFormerMark(environment.markedAt(PREVIEW_MARKS.seeded(id))));
  }

  async requireMarksOf(intent: AppIntent, seed: Seed): Promise<string[]> {
    const marks = await this.marksOf(intent, seed);
    if (marks.length > 0) return marks;
    throw new BranchlineError("DEPLOY_FAILED", {
      summary: `The database of ${intent.app.name} cannot be seeded.`,
      why: "It has not been started in the preview.",
      fix: "If `apps` deploys the database, name it in this app's `needs`. Otherwise give it an image on Railway.",
    });
  }

  /** Returns the marks that would show the seed as done. A database that has no volume yet has none. */
  private async marksOf(intent: AppIntent, { external }: Seed): Promise<string[]> {
    if (external) return [PREVIEW_MARKS.seeded(external)];
    const { main } = await this.trace(intent);
    const volumes = main.flatMap(({ serviceId }) => volumeOf(this.preview.environment, serviceId) ?? []);
    return volumes.map(({ id }) => PREVIEW_MARKS.seeded(id));
  }

  async empty(intents: readonly AppIntent[]): Promise<void> {
    const { environment } = this.preview;
    if (!environment || !(await environment.project.isOurPreview(environment.summary))) return;
    const traces = await Promise.all(intents.map((intent) => this.trace(intent)));
    const databases = traces.flatMap((trace) => trace.databases);
    const irreplaceable = databases.filter(({ serviceId }) => !volumeOf(environment.base, serviceId));
    refuse(
      "USAGE_ERROR",
      "the preview's data",
      irreplaceable.map(({ serviceName }) => ({
        message: `${serviceName} has a volume only in this preview, so Branchline could not give it another like it.`,
        fix: "Add it to the base environment, or wipe its volume in Railway's dashboard.",
      })),
    );
    // The mark comes first, so that if this run dies, the next deploy does not take the apps for up to date.
    await Promise.all([environment.mark(PREVIEW_MARKS.reset), environment.readServices()]);
    for (const database of databases) await detachVolume(environment, database);
  }

  private trace(intent: AppIntent): Promise<Trace> {
    return traceConnections(this.preview.originOf(intent.app), intent);
  }
}

/** Deleting would not do: a deleted volume holds its place, and a copied one is production's very own. */
async function detachVolume(environment: RailwayEnvironment, { serviceId, serviceName }: Instance): Promise<void> {
  const volume = volumeOf(environment, serviceId);
  if (!volume) return;
  await writes.ensure({
    action: `detach the volume of ${serviceName}`,
    failsAs: "DEPLOY_FAILED",
    write: () => environment.api.call(mutations.detachVolume, { id: volume.volume.id, environmentId: environment.id }),
    isApplied: async () => {
      await environment.readServices();
      return volumeOf(environment, serviceId)?.id !== volume.id;
    },
  });
  await deleteOwnVolumes(environment.project, environment.summary, [volume]);
}
