// Signs in to Railway, and reads a project as the token sees it.

import { BranchlineError } from "../../../errors/error.js";
import { unless } from "../../../http/api-error.js";
import { oldestFirst } from "../../../http/writes.js";
import { once } from "../../../system/promises.js";
import type { PlatformContext, Project } from "../../platform.js";
import { readPreviewName } from "../../shared/names.js";
import { RailwayApi } from "./client.js";
import { LogAllowance } from "./log-allowance.js";
import * as queries from "./queries.js";
import type { Environment, Named } from "./schemas.js";
import { DeploymentFollower } from "./subscriptions.js";

export const ORIGIN = "https://backboard.railway.com";
const WHERE_TO_GET_ONE =
  "Create an account or workspace token at https://railway.com/account/tokens, and pass it as `token` or `RAILWAY_API_TOKEN`.";

export interface WorkspaceRef {
  id: string;
  name: string;
}

type TokenScope =
  /** Account tokens and workspace tokens both reach workspaces. */
  { kind: "workspaces"; workspaces: WorkspaceRef[] } | { kind: "project"; project: Project; environment: Environment };

/** A session belongs to a token that Railway has accepted. */
export interface Session {
  context: PlatformContext;
  api: RailwayApi;
  follower: DeploymentFollower;
  logAllowance: LogAllowance;
  reach: TokenScope;
}

export interface Overview extends Named {
  prDeploys: boolean;
  baseEnvironmentId?: string | null;
  services: Named[];
  environments: Environment[];
  /** The image of each service that runs one, by the service's id. */
  images: ReadonlyMap<string, string>;
}

/** Nothing in a token's text gives its kind away, so each kind's header is tried, the likelier first. */
export async function signIn(context: PlatformContext): Promise<Session> {
  const { token } = context;
  if (!token) {
    throw new BranchlineError("AUTH_REQUIRED", {
      summary: "There is no Railway token.",
      why: "`token`, `RAILWAY_API_TOKEN` and `RAILWAY_TOKEN` are all empty.",
      fix: WHERE_TO_GET_ONE,
    });
  }
  context.secrets.addToken(token);
  const kinds = [
    { header: { authorization: `Bearer ${token}` }, identify: identifyBearer },
    { header: { "project-access-token": token }, identify: identifyProjectToken },
  ] as { header: Record<string, string>; identify(api: RailwayApi): Promise<TokenScope> }[];
  for (const { header, identify } of context.tokenVariable === "RAILWAY_TOKEN" ? kinds.reverse() : kinds) {
    const api = new RailwayApi(context.http, context.apiUrl ?? ORIGIN, header);
    const reach = await identify(api).catch(unless("denied", "absent"));
    if (reach) return { context, api, follower: new DeploymentFollower(api), logAllowance: new LogAllowance(), reach };
  }
  throw new BranchlineError("AUTH_REQUIRED", {
    summary: "Railway does not accept the token.",
    why: "It was refused as an account, a workspace and a project token, so it is mistyped or revoked.",
    fix: WHERE_TO_GET_ONE,
  });
}

async function identifyBearer(api: RailwayApi): Promise<TokenScope> {
  return { kind: "workspaces", workspaces: await api.call(queries.workspaces) };
}

async function identifyProjectToken(api: RailwayApi): Promise<TokenScope> {
  return { kind: "project", ...(await api.call(queries.projectToken)) };
}

export function beyondProjectToken(environment: Environment, wish: string): BranchlineError {
  return new BranchlineError("PERMISSION_DENIED", {
    summary: `A Railway project token cannot ${wish}.`,
    why: `It reaches only the environment "${environment.name}".`,
    fix: WHERE_TO_GET_ONE,
  });
}

/** Reads a project's outline, and decides which of its environments plays which part. */
export class ProjectClient {
  /** The overview is read once, in one request. */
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
    if (this.ownershipOf(environment) === "foreign" && !environment.meta?.prNumber) return environment;
    throw new BranchlineError("USAGE_ERROR", {
      summary: `"${environment.name}" cannot be production.`,
      why: "It is a pull request's environment.",
      fix: "Set `production-environment` to a durable environment.",
    });
  }

  /** Returns the environment that a new preview copies, or that `preview` was copied from. */
  async base(preview?: Environment): Promise<Environment> {
    const chosen = this.session.context.options.baseEnvironment;
    if (chosen !== undefined) return this.named(chosen, "base-environment");
    const { environments, baseEnvironmentId } = await this.overview();
    const withId = (wanted: string | null | undefined): Environment | undefined =>
      environments.find(({ id }) => id === wanted);
    return withId(preview?.sourceEnvironment?.id) ?? withId(baseEnvironmentId) ?? this.production();
  }

  /** This is the only test of whether an environment may be deployed to as a preview, or deleted. */
  async isOurPreview(environment: Environment): Promise<boolean> {
    const { baseEnvironmentId } = await this.overview();
    const durable = [this.productionName, this.session.context.options.baseEnvironment, baseEnvironmentId];
    return (
      this.ownershipOf(environment) === "ours" &&
      environment.isEphemeral &&
      !environment.meta?.prNumber &&
      !durable.some((handle) => handle && isCalled(environment, handle))
    );
  }

  requirePreviewAccess(): void {
    const { reach } = this.session;
    if (reach.kind === "project") throw beyondProjectToken(reach.environment, "create, list or remove previews");
  }

  /** An image is only a hint that a service is a database, so an environment that is out of reach does no harm. */
  private async readImages(): Promise<Map<string, string>> {
    const { api, reach } = this.session;
    const reading =
      reach.kind === "project"
        ? api.list(queries.instances, { id: reach.environment.id })
        : api.call(queries.durableSources, { id: this.id });
    const instances = (await reading.catch(unless("denied"))) ?? [];
    return new Map(instances.flatMap(({ serviceId, source }) => (source?.image ? [[serviceId, source.image]] : [])));
  }

  private ownershipOf(environment: Environment): "ours" | "newer" | "foreign" {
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

/** Railway can go on listing what has been deleted. */
function present<T extends Named>(items: readonly T[]): T[] {
  return oldestFirst(items.filter((item) => !item.deletedAt));
}
