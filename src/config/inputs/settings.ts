import { posix } from "node:path";
import { domainToASCII } from "node:url";
import { z } from "zod";
import { InvalidValue } from "../../errors/error.js";
import { RESTART_POLICIES, type ServiceSettings, type SettingName } from "../../platforms/service-settings.js";
import type { Role } from "../../platforms/target.js";
import { suggest } from "../../system/text.js";
import { parseCron } from "../../system/time.js";
import { parseYaml } from "../../system/yaml.js";
import * as kinds from "./kinds.js";

/** The `settings` input, as each role gets it. */
export type SettingsByRole = Record<Role, ServiceSettings>;

const SHAPE = "Write it as a map, such as `{ memory: 1GB, preview: { sleep: true }, production: { replicas: 2 } }`.";
const ROLES: readonly string[] = ["preview", "production"];
const Mapping = z.record(z.string(), z.unknown());

const SETTINGS: { [Name in SettingName]-?: kinds.Kind<ServiceSettings[Name]> } = {
  replicas: kinds.wholeNumber(50),
  cpu: kinds.kind((value) => {
    const [, amount, milli] = /^(\d+(?:\.\d{1,3})?)(m)?$/.exec(value) ?? [];
    const cpu = Number(amount) / (milli ? 1000 : 1);
    return cpu >= 0.01 && cpu <= 128
      ? cpu
      : new InvalidValue(`is ${kinds.quoted(value)}`, "Give a number of vCPUs up to 128, such as `0.5` or `2`.");
  }),
  memory: kinds.kind((value) => {
    const [, amount, unit = ""] = /^(\d+(?:\.\d+)?) ?([mg])i?b?$/i.exec(value) ?? [];
    const megabytes = Math.round(Number(amount) * (unit.toLowerCase() === "g" ? 1024 : 1));
    return megabytes >= 32 && megabytes <= 1024 * 1024
      ? megabytes
      : new InvalidValue(
          `is ${kinds.quoted(value)}`,
          "Give a size from 32 MB to 1024 GB with its unit, such as `512MB` or `2GB`.",
        );
  }),
  sleep: kinds.flag,
  "restart-policy": kinds.oneOf(RESTART_POLICIES),
  cron: kinds.kind((value) =>
    parseCron(value)
      ? value.split(/\s+/).join(" ")
      : new InvalidValue(`is ${kinds.quoted(value)}`, 'Give five fields in quotes, in UTC, such as `"0 3 * * *"`.'),
  ),
  dockerfile: kinds.kind((value) => {
    const path = posix.normalize(value.replaceAll("\\", "/"));
    return /^(\.\.?(\/|$)|\/)|\p{Cc}/u.test(path)
      ? new InvalidValue(
          `is ${kinds.quoted(value)}`,
          "Give its path from the app's folder or one above it, without `..`.",
        )
      : path;
  }),
  domain: kinds.kind((value) => {
    const domain = /[/:?#@\\]/.test(value) ? "" : domainToASCII(value).replace(/\.$/, "");
    const isHost =
      /^(?:[a-z0-9](?:[a-z0-9-]{0,61}[a-z0-9])?\.)+[a-z][a-z0-9-]{1,62}$/.test(domain) && domain.length <= 253;
    return isHost
      ? domain
      : new InvalidValue(`is ${kinds.quoted(value)}`, "Give one host name, such as `shop.example.com`.");
  }),
};

export const settings: kinds.Kind<SettingsByRole> = kinds.kind((text) => {
  const value = parseYaml("The `settings` input", text);
  if (value instanceof InvalidValue) return value;
  const faults: InvalidValue[] = [];
  const read = (section: unknown, role?: Role): ServiceSettings => {
    const entries = Mapping.safeParse(section).data;
    if (!entries) faults.push(new InvalidValue(role ? `has a \`${role}\` that is not a map` : "is not a map", SHAPE));
    const own = Object.entries(entries ?? {}).filter(([name]) => role || !ROLES.includes(name));
    return Object.fromEntries(
      own.flatMap(([name, written]) => {
        const setting = readSetting(name, written, role);
        if (setting instanceof InvalidValue) faults.push(setting);
        return setting instanceof InvalidValue ? [] : [[name, setting]];
      }),
    );
  };
  const { preview = {}, production = {} } = Mapping.safeParse(value).data ?? {};
  const { domain, ...shared } = read(value);
  const byRole = {
    preview: { ...shared, ...read(preview, "preview") },
    production: { ...shared, ...(domain && { domain }), ...read(production, "production") },
  };
  return faults.length > 0 ? faults : byRole;
});

function readSetting(name: string, written: unknown, role: Role | undefined): unknown {
  const label = `\`${role ? `${role}.` : ""}${name}\``;
  if (!Object.hasOwn(SETTINGS, name)) {
    return new InvalidValue(
      `has ${label}, which is unknown`,
      suggest(name, [...Object.keys(SETTINGS), ...(role ? [] : ROLES)]),
    );
  }
  if (name === "domain" && role === "preview")
    return new InvalidValue(`has ${label}`, "A domain is for production. Move it there.");
  if (typeof written !== "string") return new InvalidValue(`has ${label}, which is not a single value`, SHAPE);
  const { data, error } = SETTINGS[name as SettingName].safeParse(written.trim());
  const [fault] = kinds.faultsOf(error);
  return fault ? new InvalidValue(`has ${label}, which ${fault.complaint}`, fault.fix) : data;
}
