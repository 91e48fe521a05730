// The shapes of Prisma's Management API, as its own typings give them.
import type { paths } from "@prisma/management-api-sdk";
import type { FakeReply, FakeRequest } from "../server.js";

type Json<T> = T extends { content: { "application/json": infer Body } } ? Body : never;
type Success<T> = T extends { responses: infer All } ? Json<All[keyof All & (200 | 201)]> : never;
export type Data<Path extends keyof paths, Method extends "get" | "post" = "get"> =
  Success<paths[Path][Method]> extends { data: infer Payload } ? Payload : never;

export type Project = Data<"/v1/projects">[number];
export type Branch = Data<"/v1/projects/{projectId}/branches">[number];
export type Service = Data<"/v1/services">[number];
export type Deployment = Data<"/v1/deployments/{deploymentId}">;
export type Variable = Data<"/v1/environment-variables">[number];
export type Database = Data<"/v1/databases">[number];
export type Connection = Data<"/v1/databases/{databaseId}/connections", "post">;
export type Backup = Data<"/v1/databases/{databaseId}/backups">[number];
export type Link = Data<"/v1/source-repositories">[number];
export type Installation = Data<"/v1/scm-installations">[number];

export type Routes = Record<
  string,
  (request: FakeRequest, params: Record<string, string>) => Promise<FakeReply> | FakeReply
>;

export const NO_CONTENT: FakeReply = { status: 204 };
export const REGIONS = ["us-east-1", "us-west-1", "eu-west-3", "eu-central-1", "ap-northeast-1", "ap-southeast-1"];

export function ok<T>(data: T, status = 200): FakeReply {
  return { status, json: { data } };
}

/** Thrown by a route, and sent as the reply. */
export class Rejection extends Error {
  constructor(readonly reply: FakeReply) {
    super(`HTTP ${reply.status}`);
  }
}

export function reject(status: number, message: string, code = "client-error", more = {}): never {
  throw new Rejection({ status, json: { error: { code, message, ...more } } });
}

/** A schema failure has a shape of its own, and here it echoes what was sent. */
export function requireValid(isValid: unknown, message: string, request: FakeRequest): void {
  if (!isValid)
    throw new Rejection({ status: 400, json: { success: false, error: [{ message }], data: request.json } });
}

export function found<T>(row: T | undefined): T {
  return row ?? reject(404, "Resource not found", "resource-not-found");
}

export function drop<T>(rows: T[], isGone: (row: T) => boolean): void {
  rows.splice(0, rows.length, ...rows.filter((row) => !isGone(row)));
}
