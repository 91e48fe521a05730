import { posix } from "node:path";
import { isDeepStrictEqual } from "node:util";
import type { AppSettings } from "../../target.js";
import type { Fields, Service } from "../api/schemas.js";

/** The same value may be spelled another way in a file, in an input and by Partiri. */
const CANONICAL: Record<string, (text: string) => string> = {
  root_path: canonicalPath,
  build_path: canonicalPath,
  registry_url: (image) => image.replace(/^(index\.)?docker\.io\/(library\/)?|^library\/|:latest$/g, ""),
  repository_url: (url) =>
    url
      .toLowerCase()
      .replace(/^(\w+:\/\/)?([^@/]+@)?|(\.git)?\/?$/g, "")
      .replace(":", "/"),
};

function canonicalPath(path: string): string {
  return posix.join("/", path, "/");
}

export function isSameSetting(field: string, one: unknown, other: unknown): boolean {
  if (typeof one !== "string" || typeof other !== "string") return isDeepStrictEqual(one, other);
  const canonical = (Object.hasOwn(CANONICAL, field) && CANONICAL[field]) || String;
  return canonical(one.trim()) === canonical(other.trim());
}

/** The fields that the inputs set. */
export function declaredFields(settings: AppSettings): Fields {
  const fields: Fields = {
    registry_url: settings.image,
    build_command: settings.buildCommand,
    pre_deploy_command: settings.preDeployCommand,
    run_command: settings.startCommand,
    health_check_path: settings.healthPath,
  };
  return Object.fromEntries(Object.entries(fields).filter(([, value]) => value !== undefined));
}

/** What a service is, and where it comes from, stay as they were created. */
export function changeable({ deploy_type, runtime, repository_url, ...fields }: Fields): Fields {
  return fields;
}

/** The fields in which `service` differs from `wanted`, as a PUT takes them. */
export function changesTo(service: Service, wanted: Partial<Service>): Record<string, unknown> {
  const keys = Object.keys(wanted) as (keyof Service)[];
  return Object.fromEntries(
    keys.filter((key) => !isSameSetting(key, wanted[key], service[key])).map((key) => [key, wanted[key] ?? null]),
  );
}
