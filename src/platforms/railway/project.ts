import type { Problem } from "../../errors/error.js";
import { once } from "../../system/promises.js";
import type { AppSummary, Finding, ProjectHost, StoredPreview } from "../platform.js";
import { isCopyName, readPreviewName } from "../shared/names.js";
import type { AppIntent, PreviewTarget, ProductionTarget } from "../target.js";
import * as queries from "./api/queries.js";
import type { Environment, Instance, Volume } from "./api/schemas.js";
import type { ProjectClient } from "./api/session.js";
import { checkProject } from "./doctor.js";
import { RailwayPreview, removePreview } from "./preview.js";
import { RailwayProduction } from "./production.js";
import { readIfCopied } from "./recovery/copies.js";
import { findHazards } from "./recovery/swap.js";
import { isDatabase } from "./resources/databases.js";
import { urlOf } from "./resources/domains.js";
import { liveDeployment, toRelease } from "./resources/releases.js";
import { readVolumeUses } from "./resources/volumes.js";

type ListedPreview = Environment & { serviceInstances: Instance[]; volumeInstances: Volume[] };

export class RailwayProject implements ProjectHost {
  /** One reading of the volumes serves a whole sweep. */
  private readonly volumeUses = once(() => readVolumeUses(this.project));

  constructor(private readonly project: ProjectClient) {}

  async listApps(): Promise<AppSummary[]> {
    const { services, images } = await this.project.overview();
    return services.map(({ id, name }) => ({
      id,
      name,
      isDatabase: isCopyName(name) || isDatabase(name, images.get(id)),
    }));
  }

  production(): ProductionTarget {
    return new RailwayProduction(this.project);
  }

  preview(branch: string): PreviewTarget {
    return new RailwayPreview(this.project, branch);
  }

  async listPreviews(): Promise<StoredPreview[]> {
    this.project.requirePreviewAccess();
    const { api, context } = this.project.session;
    const [environments] = await Promise.all([
      api.list(queries.ephemeralEnvironments, { id: this.project.id }),
      this.project.overview(),
    ]);
    const previews: StoredPreview[] = [];
    for (const environment of environments.filter(({ deletedAt }) => !deletedAt)) {
      const tag = readPreviewName(context.repository.key, environment.name);
      if (tag.kind === "newer") {
        context.log.warn(`The environment ${environment.name} was made by a newer Branchline, and is left alone.`);
      } else if (tag.kind === "ours" && (await this.project.isOurPreview(environment))) {
        previews.push(this.stored(environment, tag.key));
      }
    }
    return previews;
  }

  check(apps: readonly string[], intents: readonly AppIntent[] = []): Promise<Finding[]> {
    return checkProject(this.project, apps, intents);
  }

  async findHazards(): Promise<Problem[]> {
    const production = await readIfCopied(this.project);
    return production ? findHazards(production) : [];
  }

  private stored(environment: ListedPreview, key: string): StoredPreview {
    const { serviceInstances: instances, volumeInstances: volumes } = environment;
    const deployedAt = instances.map((instance) => instance.latestDeployment?.createdAt.getTime() ?? 0);
    return {
      name: environment.name,
      key,
      activeAt: new Date(Math.max(environment.createdAt.getTime(), ...deployedAt)),
      describe: async () =>
        instances.map((instance) => {
          const live = liveDeployment(instance);
          const isStopped = !live && ["SUCCESS", "CRASHED"].includes(instance.latestDeployment?.status ?? "");
          return {
            app: instance.serviceName,
            url: urlOf(instance, "preview"),
            live: live && toRelease(live),
            isStopped,
          };
        }),
      remove: () => removePreview(this.project, environment, volumes, { readUses: this.volumeUses }),
    };
  }
}
