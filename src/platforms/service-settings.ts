export const RESTART_POLICIES = ["on-failure", "always", "never"] as const;
type RestartPolicy = (typeof RESTART_POLICIES)[number];

/** The `settings` of one app on one target, under the names that users write. Whatever is absent is left alone. */
export interface ServiceSettings {
  /** In each of the app's regions. */
  replicas?: number;
  /** In vCPUs. */
  cpu?: number;
  /** In MB, of which 1024 make a GB. */
  memory?: number;
  sleep?: boolean;
  "restart-policy"?: RestartPolicy;
  cron?: string;
  dockerfile?: string;
  domain?: string;
}

export type SettingName = keyof ServiceSettings;

export interface SettingChange {
  name: SettingName;
  /** Absent where the platform shows no value. */
  from?: string;
  to: string;
}

export function planSettings(declared: ServiceSettings = {}, stored: ServiceSettings = {}): SettingChange[] {
  return (Object.keys(declared) as SettingName[])
    .filter((name) => declared[name] !== stored[name])
    .map((name) => ({ name, from: spell(stored, name), to: spell(declared, name) ?? "" }));
}

export function formatMemory(megabytes: number): string {
  return megabytes >= 1024 ? `${Number((megabytes / 1024).toFixed(3))} GB` : `${Math.round(megabytes)} MB`;
}

function spell(settings: ServiceSettings, name: SettingName): string | undefined {
  return name === "memory" && settings.memory ? formatMemory(settings.memory) : settings[name]?.toString();
}
