import { BranchlineError, refuse } from "../../../errors/error.js";
import type { AppIntent, Connections, PreviewData, Seed } from "../../target.js";
import * as mutations from "../api/mutations.js";
import type { Instance } from "../api/schemas.js";
import { writes } from "../api/writes.js";
import { variablesFor } from "../deploy/upload-files.js";
import type { RailwayEnvironment } from "../resources/environment.js";
import { PREVIEW_MARKS } from "../resources/marks.js";
import { volumeOf } from "../resources/volumes.js";
import type { RailwayTarget } from "../target.js";
import { type Trace, traceConnections } from "./connections.js";
import { deleteOwnVolumes } from "./volume-removal.js";

/** A database is known by its volume, so a new volume is one that is still to be seeded. */
export class RailwayPreviewData implements PreviewData {
  constructor(private readonly preview: RailwayTarget) {}

  async inspect(intent: AppIntent): Promise<Connections> {
    const origin = this.preview.originOf(intent.app);
    const base = origin.base ?? origin;
    const original = base.instanceOf(intent.app);
    const [{ databases, literals }] = await Promise.all([
      this.trace(intent),
      base.loadVariables(original ? [original] : []),
    ]);
    const inherited = await traceConnections(base, original?.serviceId, base.variablesOf(original?.serviceId));
    // A base other than production is where a team keeps what its previews are meant to use.
    const ofProduction = base.name === base.project.productionName ? inherited.literals : new Map();
    return { own: databases.map(({ serviceName }) => serviceName), literals, ofProduction };
  }

  async isSeeded(intent: AppIntent, seed: Seed): Promise<boolean> {
    const { environment } = this.preview;
    await Promise.all([environment?.readServices(), environment?.readNames()]);
    return (await this.marksOf(intent, seed)).some((mark) => environment?.markedAt(mark));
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

  /** What would show the seed as done. None for a database that has no volume yet. */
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
    // First, so that if this run dies, the next deploy does not take the apps for up to date.
    await Promise.all([environment.mark(PREVIEW_MARKS.reset), environment.readServices()]);
    for (const database of databases) await detachVolume(environment, database);
  }

  private trace(intent: AppIntent): Promise<Trace> {
    const origin = this.preview.originOf(intent.app);
    return traceConnections(origin, origin.instanceOf(intent.app)?.serviceId, variablesFor(origin, intent));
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
