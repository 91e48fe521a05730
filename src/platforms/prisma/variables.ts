import type { Problem } from "../../errors/error.js";
import type { Role } from "../target.js";
import { createOrFind, finishAll } from "./api.js";
import { isMark } from "./marks.js";
import { type PrismaProject, Variable } from "./project.js";
import { allow } from "./refusal.js";

const KEY = /^[A-Z_][A-Z0-9_]{0,255}$/;
const MOST_VALUE_BYTES = 8192;
/** A mark says everything with its name, but a value may not be empty. */
export const MARK_VALUE = "1";

export function checkVariable(name: string, value: string): Problem[] {
  const problems: Problem[] = [];
  if (!KEY.test(name) || isMark(name)) {
    problems.push({
      message: `\`${name}\` is not a name that can be set on Prisma.`,
      fix: "In `env`, use at most 256 capital letters, digits and underscores, with no digit or `BRANCHLINE_` first.",
    });
  }
  if (value === "") {
    problems.push({
      message: `\`${name}\` is empty, which Prisma refuses.`,
      fix: "Give it a value in `env`, or leave it out.",
    });
  }
  if (Buffer.byteLength(value) > MOST_VALUE_BYTES) {
    problems.push({
      message: `\`${name}\` is longer than the 8,192 bytes that Prisma takes.`,
      fix: "Shorten it in `env`, or split it in two.",
    });
  }
  return problems;
}

/** One of Prisma's three sets of variables: production's, the one that previews share, or a branch's overrides. */
export class VariableScope {
  constructor(
    private readonly project: PrismaProject,
    private readonly role: Role,
    private readonly branchId?: string,
  ) {}

  async list(key?: string): Promise<Variable[]> {
    const rows = await this.project.variables(this.role, { branchId: this.branchId, key });
    // No filter selects "no branch".
    return rows.filter((row) => row.branchId === (this.branchId ?? null) && (key === undefined || row.key === key));
  }

  /** `existing` is the row as last seen. It may have come or gone since. */
  async set(key: string, value: string, existing?: Variable): Promise<void> {
    if (existing && (await this.update(existing, value).catch(allow(404)))) return;
    const { api, id: projectId } = this.project;
    const body = { projectId, class: this.role, branchId: this.branchId, key, value };
    await createOrFind(
      () => api.one(Variable, api.client.POST("/v1/environment-variables", { body })),
      async () => {
        const [row] = await this.list(key);
        // Whoever made it may have given it another value.
        return row && this.update(row, value);
      },
    );
  }

  /** The name is all that matters, so one that is there already needs nothing more. */
  async addMark(key: string): Promise<void> {
    const { api, id: projectId } = this.project;
    const body = { projectId, class: this.role, branchId: this.branchId, key, value: MARK_VALUE };
    await createOrFind(
      () => api.one(Variable, api.client.POST("/v1/environment-variables", { body })).catch(allow(409)),
      async () => (await this.list(key))[0],
    );
  }

  async remove(rows: readonly Variable[]): Promise<void> {
    const { client } = this.project.api;
    await finishAll(
      rows.map(({ id }) =>
        client.DELETE("/v1/environment-variables/{envVarId}", { params: { path: { envVarId: id } } }).catch(allow(404)),
      ),
    );
  }

  private update({ id }: Variable, value: string): Promise<Variable> {
    const { api } = this.project;
    const request = { params: { path: { envVarId: id } }, body: { value } };
    return api.one(Variable, api.client.PATCH("/v1/environment-variables/{envVarId}", request));
  }
}
