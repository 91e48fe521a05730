// Finds a preview's databases by following an app's variables through their references, and empties them.

import { BranchlineError, refuse } from "../../../errors/error.js";
import type { Variables } from "../../../variables/plan.js";
import { connectionsIn, readDatabaseAddress } from "../../shared/database-address.js";
import type { AppIntent, Connections, PreviewData, Seed } from "../../target.js";
import * as mutations from "../api/mutations.js";
import type { Instance } from "../api/schemas.js";
import { writes } from "../api/writes.js";
import { variablesFor } from "../deploy/layout.js";
import type { RailwayEnvironment } from "../resources/environment.js";
import { isDatabase } from "../resources/services.js";
import {
  PREVIEW_MARKS,
  privateHostsIn,
  REFERENCE,
  referencesIn,
  SHARED,
  type StoredVariables,
  staysInside,
} from "../resources/variables.js";
import { deleteOwnVolumes, keepsData, volumeOf } from "../resources/volumes.js";
import type { RailwayTarget } from "../target.js";

const ADDRESS_VARIABLE = /^RAILWAY_(?:PRIVATE_DOMAIN|TCP_PROXY_DOMAIN)$/;
const MOST_REFERENCES = 10;

interface Trace {
  /** The services with a volume that hold the app's data. */
  databases: Instance[];
  /** The main database is the one that `DATABASE_URL` leads to. Without that, all of them count. */
  main: Instance[];
  literals: Variables;
}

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

async function traceConnections(
  origin: RailwayEnvironment,
  appId: string | undefined,
  variables: StoredVariables,
): Promise<Trace> {
  await origin.loadHosts([...variables.values()]);

  /** Returns the value with its references filled in, and each service's address as its private host. */
  const render = async (
    value: string | null | undefined,
    owner: Instance | undefined,
    depth: number,
  ): Promise<string> => {
    const parts = (depth < MOST_REFERENCES ? (value ?? "") : "").split(REFERENCE).map(async (part) => {
      const [reference] = referencesIn(part);
      if (!reference) return part;
      const { service, variable } = reference;
      if (service === SHARED) return render(origin.shared.get(variable), owner, depth + 1);
      const next = service === undefined ? owner : origin.find(service);
      if (next && ADDRESS_VARIABLE.test(variable)) return origin.privateHostOf(next);
      const isApp = service === undefined ? !owner : next?.serviceId === appId && appId !== undefined;
      if (isApp) return render(variables.get(variable), undefined, depth + 1);
      if (next) await origin.loadVariables([next]);
      return render(origin.variablesOf(next?.serviceId).get(variable), next, depth + 1);
    });
    return (await Promise.all(parts)).join("");
  };
  const rendered = new Map(
    await Promise.all([...variables].map(async ([name, value]) => [name, await render(value, undefined, 0)] as const)),
  );

  const servedBy = (value = ""): Instance[] =>
    privateHostsIn(value)
      .flatMap((host) => origin.find(host) ?? [])
      .filter(({ serviceId }) => serviceId !== appId && keepsData(origin, serviceId));
  const main = servedBy(rendered.get("DATABASE_URL"));
  const others = [...rendered].flatMap(([name, value]) =>
    servedBy(value).filter(
      ({ serviceName, source }) => isDatabase(serviceName, source?.image) || readDatabaseAddress(name, value),
    ),
  );
  const databases = [...new Map([...main, ...others].map((instance) => [instance.serviceId, instance])).values()];
  const literals = [...connectionsIn(rendered)].filter(
    (entry) => !staysInside(readDatabaseAddress(...entry)?.host ?? ""),
  );
  return { databases, main: main.length > 0 ? main : databases, literals: new Map(literals) };
}
