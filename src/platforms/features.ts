/** Inputs, commands and settings that not every platform can honour, as users write them. */
export const FEATURES = [
  "type: worker",
  "image",
  "region",
  "database",
  "seed-command",
  "reset",
  "backup",
  "backups",
  "restore",
  "production-environment",
  "base-environment",
  "connect",
  "max-error-rate",
  "log: build",
  "log: http",
  "since",
  "metrics",
  "restart",
  "members",
  "settings.replicas",
  "settings.cpu",
  "settings.memory",
  "settings.sleep",
  "settings.restart-policy",
  "settings.cron",
  "settings.dockerfile",
  "settings.domain",
] as const;

export type Feature = (typeof FEATURES)[number];

/** A platform's column in docs/platforms.md. A feature that is neither here nor unavailable is a plain "yes". */
export type Profile = Partial<Record<Feature, string>> &
  Record<"preview" | "inherits" | "built" | "pre-deploy" | "rollback" | "start-command" | "port" | "pause", string>;
