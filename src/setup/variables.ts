// The variables that an app asks for: its secrets, and those that tell it its own address.

import { PLATFORM_TOKEN_VARIABLES } from "../platforms/index.js";
import type { Platform } from "../platforms/platform.js";
import { parseVariables } from "../variables/parse.js";
import type { AppFiles } from "./app-files.js";
import { type Found, forPreviews, type Setting, type Subject, setting } from "./setting.js";

const EXAMPLE_FILES = [".env.example", ".env.sample", ".env.template", ".env.local.example"];
/** The platform sets these, and no app needs a platform's token. */
const NOT_DECLARED = ["PORT", "HOST", "HOSTNAME", "NODE_ENV", ...PLATFORM_TOKEN_VARIABLES];
/** In the step's `env`, these would change how the action itself runs. */
const STEERS_THE_STEP =
  /^(?:PATH|HOME|CI|TMPDIR|NODE_\w+|LD_\w+|(?:HTTPS?|NO)_PROXY|(?:INPUT|RUNNER|ACTIONS|BRANCHLINE)_\w+|(?:GH|GITHUB)_(?:TOKEN|REPOSITORY|REF|SHA|API_URL))$/i;
const DATABASE_SETTING = /^(?:\w+_)?(?:DATABASE|DIRECT|POSTGRES|MYSQL|MONGO(?:DB)?|REDIS|DB)_(?:UR[LI]|HOST)$|^PGHOST$/;
const OWN_ADDRESS =
  /^(?:NEXTAUTH_URL|AUTH_URL|BETTER_AUTH_URL|ORIGIN|(?:NEXT_PUBLIC_|PUBLIC_|VITE_)?(?:APP|SITE)_URL)$/;
const ALLOWED_HOSTS = readingVariable("ALLOWED_HOSTS|config\\.hosts", "HOST|DOMAIN");
const TRUSTED_ORIGINS = readingVariable("CSRF_TRUSTED_ORIGINS", "ORIGIN|URL");
const HOST_SETTINGS = /(?:^|\/)settings(?:\/\w+)?\.py$|^config\/(?:application|environments\/production)\.rb$/;
const LOOPBACK = "127.0.0.1";

/** Matches the statement that fills one of these settings from a variable, whose name has one of these words. */
function readingVariable(settings: string, words: string): RegExp {
  const start = `^[ \\t]*(?:${settings})\\b.{0,80}?(?:[([]\\n.{0,80}?)?`;
  const reader = "(?:environ(?:\\.get)?|getenv|\\benv(?:\\.\\w+)?|\\bconfig|\\bENV(?:\\.fetch)?)";
  const rest = ".*(?:\\n[ \\t)\\]].*)*";
  return new RegExp(`${start}${reader}\\s*[([]\\s*["'](\\w*(?:${words})\\w*)["']${rest}`, "m");
}

/** `provided` are the names that other settings take care of. */
export async function findVariables(subject: Subject, provided: readonly string[]): Promise<Setting[]> {
  const { files, platform } = subject;
  const example = await readExample(files);
  const addresses = await findAddressVariables(subject, example);
  const taken = new Set([...NOT_DECLARED, ...provided, ...addresses.keys()]);
  // The platform sets the variables that have its name, such as RAILWAY_PUBLIC_DOMAIN.
  const canDeclare = (name: string): boolean =>
    !name.startsWith(`${platform.name.toUpperCase()}_`) || platform.hostsOnThisMachine === true;
  const secrets = example.names.filter(
    (name) => !taken.has(name) && canDeclare(name) && !platform.checkVariable?.(name, "value").length,
  );
  return [
    ...secrets.map((name): Setting => {
      // GitHub keeps this prefix for itself.
      const secret = name.toUpperCase().replace(/^GITHUB_/, "APP_$&");
      return { input: "env", value: name, source: example.source, secret, doubt: doubtAbout(name, platform) };
    }),
    ...[...addresses]
      .filter(([name]) => canDeclare(name))
      .flatMap(([name, found]) => forEachRole(subject, { ...found, value: `${name}=${found.value}` })),
  ];
}

interface Example {
  source: string;
  names: string[];
}

/** The values never leave this function, since people leave real ones in such a file. */
async function readExample(files: AppFiles): Promise<Example> {
  for (const source of EXAMPLE_FILES) {
    const entries = [...parseVariables(await files.read(source))];
    // A line with no `=` may be a stray part of a value.
    const names = entries.flatMap((entry) => ("name" in entry && entry.value !== undefined ? entry.name : []));
    if (names.length > 0) return { source, names: [...new Set(names)] };
  }
  return { source: "", names: [] };
}

function doubtAbout(name: string, platform: Platform): string | undefined {
  if (STEERS_THE_STEP.test(name))
    return `As a secret, ${name} would change the step itself. Write ${name}=value if the app needs it.`;
  if (platform.hostsOnThisMachine || !DATABASE_SETTING.test(name)) return undefined;
  return `Previews would share production's database. Give ${name} a value in env-preview and another in env-production.`;
}

async function findAddressVariables(subject: Subject, example: Example): Promise<Map<string, Found>> {
  const { files, name } = subject;
  const url = `{{apps.${name}.url}}`;
  const found = new Map<string, Found>();
  const referTo = (app: string, names: RegExp): void => {
    for (const variable of example.names.filter((each) => names.test(each)))
      found.set(variable, { value: `{{apps.${app}.url}}`, source: example.source });
  };
  referTo(name, OWN_ADDRESS);
  for (const other of subject.otherApps)
    referTo(other, new RegExp(`(?:^|_)${other.toUpperCase().replace(/\W/g, "_")}(?:_BASE)?_(?:URL|ORIGIN)$`));
  // SvelteKit's server refuses a form unless it is told its origin, and Auth.js takes localhost for its own address.
  if (files.rangeOf("@sveltejs/adapter-node")) found.set("ORIGIN", { value: url, source: "package.json" });
  if (files.rangeOf("next-auth") && !found.has("AUTH_URL"))
    found.set("NEXTAUTH_URL", { value: url, source: "package.json" });

  const hosts = await files.search(HOST_SETTINGS, ALLOWED_HOSTS);
  if (hosts?.groups[1])
    found.set(hosts.groups[1], { value: listHosts(subject, hosts.groups[0] ?? ""), source: hosts.path });
  const origins = await files.search(HOST_SETTINGS, TRUSTED_ORIGINS);
  if (origins?.groups[1] && !found.has(origins.groups[1]))
    found.set(origins.groups[1], { value: url, source: origins.path });
  return found;
}

/** Django compares a host without its port, which an address on this machine or in a rehearsal always has. */
function listHosts({ name, platform }: Subject, statement: string): string {
  if (platform.hostsOnThisMachine) return LOOPBACK;
  const own = `{{apps.${name}.host}}`;
  const separator = /\.split\(\s*(?:["'] ["']\s*)?\)/.test(statement)
    ? " "
    : /\.split\(|\.list\(|Csv\(/.test(statement) && ",";
  const { healthCheckHost } = platform.setUp;
  return separator ? [own, ...(healthCheckHost ? [healthCheckHost] : []), LOOPBACK].join(separator) : own;
}

/** Production may have more addresses than the one that Branchline knows, so its value is only offered. */
function forEachRole({ platform }: Subject, found: Found): Setting[] {
  if (platform.hostsOnThisMachine) return setting("env", found);
  return forPreviews(found);
}
