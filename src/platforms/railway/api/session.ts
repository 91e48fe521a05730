import { BranchlineError } from "../../../errors/error.js";
import { unless } from "../../../http/api-error.js";
import type { PlatformContext, Project } from "../../platform.js";
import { RailwayApi } from "./client.js";
import { DeploymentFollower } from "./follower.js";
import * as queries from "./queries.js";
import type { Environment } from "./schemas.js";

export const ORIGIN = "https://backboard.railway.com";
const WHERE_TO_GET_ONE =
  "Create an account or workspace token at https://railway.com/account/tokens, and pass it as `token` or `RAILWAY_API_TOKEN`.";

export interface WorkspaceRef {
  id: string;
  name: string;
}

type TokenScope =
  /** An account token or a workspace token. */
  { kind: "workspaces"; workspaces: WorkspaceRef[] } | { kind: "project"; project: Project; environment: Environment };

/** A token that Railway has accepted. */
export interface Session {
  context: PlatformContext;
  api: RailwayApi;
  follower: DeploymentFollower;
  reach: TokenScope;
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
    if (reach) return { context, api, follower: new DeploymentFollower(api), reach };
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
