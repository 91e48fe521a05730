import { BranchlineError } from "../../../errors/error.js";
import { type ApiError, isApiError, unless } from "../../../http/api-error.js";
import { finishAll } from "../../../system/promises.js";
import type { Variables } from "../../../variables/plan.js";
import type { Role } from "../../target.js";
import { writes } from "../api.js";
import { type Branch, type ProjectClient, Variable } from "../project-client.js";

/** Names and values are checked beforehand, so a 400 to the write of an override is about overrides as such. */
class OverridesRefused extends BranchlineError {
  constructor({ details }: ApiError) {
    super("ENV_SYNC_FAILED", {
      summary: "Prisma refuses to change the variables of a single branch.",
      why: `${details.why} A preview gets its declared variables and its own database through branch overrides, which Prisma is withdrawing.`,
      fix: "Set what previews need among the project's preview variables in the Prisma Console. Then declare variables only in `env-production`, and turn `database` off.",
      meta: { ...details.meta, cause: "overrides-refused" },
    });
  }
}

/** A scope is one of three sets of variables: production's, the one that previews share, or a branch's overrides. */
export class VariableScope {
  constructor(
    private readonly project: ProjectClient,
    private readonly role: Role,
    private readonly branchId?: string,
  ) {}

  async list(key?: string): Promise<Variable[]> {
    const rows = await this.project.variables(this.role, { branchId: this.branchId, key });
    // No filter selects "no branch".
    return rows.filter((row) => row.branchId === (this.branchId ?? null) && (key === undefined || row.key === key));
  }

  /** Returns once Prisma shows the result, since a deployment freezes what it finds. `rows` are as last seen. */
  async write(set: Variables, rows: readonly Variable[], obsolete: readonly Variable[] = []): Promise<void> {
    const existing = new Map(rows.map((row) => [row.key, row]));
    const keys = [...set.keys(), ...obsolete.map(({ key }) => key)];
    if (keys.length === 0) return;

    const writtenAt = new Map<string, number>();
    const setOne = async ([key, value]: [string, string]): Promise<void> => {
      writtenAt.set(key, +(await this.set(key, value, existing.get(key))).updatedAt);
    };
    await writes.ensure({
      action: "change the variables",
      failsAs: "ENV_SYNC_FAILED",
      write: () =>
        finishAll([...[...set].map(setOne), this.remove(obsolete)]).catch((error: unknown) => {
          throw this.branchId && isApiError(error, 400) ? new OverridesRefused(error) : error;
        }),
      isApplied: async () => {
        const times = new Map((await this.list(onlyOne(keys))).map((row) => [row.key, +row.updatedAt]));
        // Values cannot be read, so the time has to stand for them.
        const isWritten = [...writtenAt].every(([key, time]) => Number(times.get(key)) >= time);
        return isWritten && !obsolete.some(({ key }) => times.has(key));
      },
    });
  }

  /** Creates these marks, or renews their time. */
  async mark(keys: readonly string[]): Promise<void> {
    if (keys.length === 0) return;
    await this.write(new Map(keys.map((key) => [key, markValue()])), await this.list(onlyOne(keys)));
  }

  /** Writes a mark without reading it back, because another run may add or remove it at any moment. */
  async addNotice(key: string): Promise<void> {
    await writes.create({
      write: () => this.create(key, markValue()).catch(unless("conflict")),
      find: async () => (await this.list(key))[0],
    });
  }

  async remove(rows: readonly Variable[]): Promise<void> {
    const { client } = this.project.api;
    await finishAll(
      rows.map(({ id }) =>
        client
          .DELETE("/v1/environment-variables/{envVarId}", { params: { path: { envVarId: id } } })
          .catch(unless("absent")),
      ),
    );
  }

  /** `existing` may have come or gone since it was seen. */
  private async set(key: string, value: string, existing: Variable | undefined): Promise<Variable> {
    const updated = existing && (await this.update(existing, value).catch(unless("absent")));
    if (updated) return updated;
    return writes.create({
      write: () => this.create(key, value),
      find: async () => {
        const [row] = await this.list(key);
        // Whoever made it may have given it another value.
        return row && this.update(row, value);
      },
      isUnique: true,
    });
  }

  private create(key: string, value: string): Promise<Variable> {
    const { api, id: projectId } = this.project;
    const body = { projectId, class: this.role, branchId: this.branchId, key, value };
    return api.one(Variable, api.client.POST("/v1/environment-variables", { body }));
  }

  private update({ id }: Variable, value: string): Promise<Variable> {
    const { api } = this.project;
    const request = { params: { path: { envVarId: id } }, body: { value } };
    return api.one(Variable, api.client.PATCH("/v1/environment-variables/{envVarId}", request));
  }
}

/** Marks a preview on its branch. If Prisma refuses that, it writes a shared variable and returns the refusal. */
export async function markPreview(
  project: ProjectClient,
  branch: Branch,
  key: string,
): Promise<BranchlineError | undefined> {
  try {
    await new VariableScope(project, "preview", branch.id).mark([key]);
    return undefined;
  } catch (error) {
    if (!(error instanceof OverridesRefused)) throw error;
    await new VariableScope(project, "preview").mark([key]);
    return error;
  }
}

/** A mark says everything with its name and time, and a write of the same value might not renew that. */
function markValue(): string {
  return String(Date.now());
}

/** A list can be filtered by one key only. */
function onlyOne(keys: readonly string[]): string | undefined {
  return keys.length === 1 ? keys[0] : undefined;
}
