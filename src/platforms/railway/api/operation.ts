import type { z } from "zod";
import type { ErrorCode } from "../../../errors/error.js";

/** One root field of Railway's API. Several of a kind can share a request. */
export interface Operation<Parameter extends string = string, Result = unknown> {
  kind: "query" | "mutation" | "subscription";
  /** Completes "Railway refused to …". */
  action: string;
  /** The GraphQL type of each `$parameter` in `field`. */
  parameters: Record<Parameter, string>;
  field: string;
  result: z.ZodType<Result>;
  /** Safe to send twice. */
  repeatable: boolean;
  /** The code for a refusal that has no better one. */
  failsAs: ErrorCode;
  slow?: boolean;
}

export const ID = "String!";
/** Names one service in one environment. */
export const PLACE = { projectId: ID, environmentId: ID, serviceId: ID };
export const PLACE_ARGUMENTS = "projectId: $projectId, environmentId: $environmentId, serviceId: $serviceId";

export type Arguments<Parameter extends string> = Partial<Record<Parameter, unknown>>;

export interface Call {
  operation: Operation;
  args: Arguments<string>;
}

export function query<Parameter extends string, Result>(
  action: string,
  parameters: Record<Parameter, string>,
  field: string,
  result: z.ZodType<Result>,
): Operation<Parameter, Result> {
  return { kind: "query", action, parameters, field, result, repeatable: true, failsAs: "PLATFORM_UNAVAILABLE" };
}

export function subscription<Parameter extends string, Result>(
  ...parts: Parameters<typeof query<Parameter, Result>>
): Operation<Parameter, Result> {
  return { ...query(...parts), kind: "subscription" };
}

export function mutation<Parameter extends string, Result>(
  action: string,
  parameters: Record<Parameter, string>,
  field: string,
  result: z.ZodType<Result>,
  traits: Pick<Operation, "repeatable"> & Partial<Pick<Operation, "failsAs" | "slow">>,
): Operation<Parameter, Result> {
  return { kind: "mutation", action, parameters, field, result, failsAs: "DEPLOY_FAILED", ...traits };
}

export function aliasOf(index: number): string {
  return `call${index}`;
}

/** One document for calls of one kind. Values travel as variables, never in the text. */
export function compose(calls: readonly Call[]): { query: string; variables: Record<string, unknown> } {
  const declarations: string[] = [];
  const variables: Record<string, unknown> = {};
  const fields = calls.map(({ operation, args }, index) => {
    for (const [name, type] of Object.entries(operation.parameters)) {
      declarations.push(`$${name}${index}: ${type}`);
      variables[`${name}${index}`] = args[name];
    }
    return `${aliasOf(index)}: ${operation.field.replace(/\$\w+/g, (name) => `${name}${index}`)}`;
  });
  const signature = declarations.length > 0 ? `(${declarations.join(", ")})` : "";
  const text = `${calls[0]?.operation.kind} Branchline${signature} { ${fields.join(" ")} }`;
  return { query: text.replace(/\s+/g, " "), variables };
}
