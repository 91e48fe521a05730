import { BranchlineError } from "../../../errors/error.js";
import { unless } from "../../../http/api-error.js";
import { oldestFirst } from "../../../http/writes.js";
import { once } from "../../../system/promises.js";
import { readPreviewName } from "../../shared/names.js";
import * as queries from "./queries.js";
import type { Environment, Named } from "./schemas.js";
import { beyondProjectToken, type Session } from "./session.js";

export interface Overview extends Named {
  prDeploys: boolean;
  baseEnvironmentId?: string | null;
  services: Named[];
  environments: Environment[];
  /** By service id, for the services that run an image. */
  images: ReadonlyMap<string, string>;
}

/** A project's outline, and which of its environments plays which part. */
export class ProjectClient {
  /** As first read, in one request. */
  readonly overview = once(async (): Promise<Overview> => {
    const [project, services, environments, images] = await Promise.all([
      this.session.api.call(queries.project, { id: this.id }),
      this.readServices(),
      this.readEnvironments(),
      this.readImages(),
    ]);
    return { ...project, services, environments, images };
  });

  private isOverviewSpent = false;

  constructor(
    readonly session: Session,
    readonly id: string,
  ) {}

  async readServices(): Promise<Named[]> {
    return present(await this.session.api.list(queries.services, { id: this.id }));
  }

  async readEnvironments(): Promise<Environment[]> {
    const { api, reach } = this.session;
    if (reach.kind === "project") return [reach.environment];
    return present(await api.list(queries.environments, { id: this.id }));
  }

  /** The first call shares the resolver's request; later ones read afresh. */
  async recentEnvironments(): Promise<Environment[]> {
    if (this.isOverviewSpent) return this.readEnvironments();
    this.isOverviewSpent = true;
    return (await this.overview()).environments;
  }

  get productionName(): string {
    return this.session.context.options.productionEnvironment ?? "production";
  }

  async production(): Promise<Environment> {
    const environment = await this.named(this.productionName, "production-environment");
    if (this.markOf(environment) === "foreign" && !environment.meta?.prNumber) return environment;
    throw new BranchlineError("USAGE_ERROR", {
      summary: `"${environment.name}" cannot be production.`,
      why: "It is a pull request's environment.",
      fix: "Set `production-environment` to a durable environment.",
    });
  }

  /** What a new preview copies, or what `preview` was copied from. */
  async base(preview?: Environment): Promise<Environment> {
    const chosen = this.session.context.options.baseEnvironment;
    if (chosen !== undefined) return this.named(chosen, "base-environment");
    const { environments, baseEnvironmentId } = await this.overview();
    const withId = (wanted: string | null | undefined): Environment | undefined =>
      environments.find(({ id }) => id === wanted);
    return withId(preview?.sourceEnvironment?.id) ?? withId(baseEnvironmentId) ?? this.production();
  }

  /** The one test for whether an environment may be deployed to as a preview, or deleted. */
  async isOurPreview(environment: Environment): Promise<boolean> {
    const { baseEnvironmentId } = await this.overview();
    const durable = [this.productionName, this.session.context.options.baseEnvironment, baseEnvironmentId];
    return (
      this.markOf(environment) === "ours" &&
      environment.isEphemeral &&
      !environment.meta?.prNumber &&
      !durable.some((handle) => handle && isCalled(environment, handle))
    );
  }

  requirePreviewAccess(): void {
    const { reach } = this.session;
    if (reach.kind === "project") throw beyondProjectToken(reach.environment, "create, list or remove previews");
  }

  /** Only a hint at what is a database, so an environment that is out of reach does no harm. */
  private async readImages(): Promise<Map<string, string>> {
    const { api, reach } = this.session;
    const reading =
      reach.kind === "project"
        ? api.list(queries.instances, { id: reach.environment.id })
        : api.call(queries.durableSources, { id: this.id });
    const instances = (await reading.catch(unless("denied"))) ?? [];
    return new Map(instances.flatMap(({ serviceId, source }) => (source?.image ? [[serviceId, source.image]] : [])));
  }

  private markOf(environment: Environment): "ours" | "newer" | "foreign" {
    return readPreviewName(this.session.context.repository.key, environment.name).kind;
  }

  private async named(handle: string, input: string): Promise<Environment> {
    const { environments, name } = await this.overview();
    const matches = environments.filter((environment) => isCalled(environment, handle));
    const found = matches.length > 1 ? matches.find((environment) => environment.name === handle) : matches[0];
    if (found) return found;
    const { reach } = this.session;
    if (reach.kind === "project") throw beyondProjectToken(reach.environment, `reach "${handle}" (\`${input}\`)`);
    const durable = environments.filter((environment) => !environment.isEphemeral);
    throw new BranchlineError("USAGE_ERROR", {
      summary: `The Railway project ${name} has no environment "${handle}".`,
      why: `It has: ${durable.map((environment) => environment.name).join(", ")}.`,
      fix: `Set \`${input}\` to one of them.`,
    });
  }
}

function isCalled(environment: Environment, handle: string): boolean {
  return environment.id === handle || environment.name.toLowerCase() === handle.toLowerCase();
}

/** What was deleted can stay listed. */
function present<T extends Named>(items: readonly T[]): T[] {
  return oldestFirst(items.filter((item) => !item.deletedAt));
}
