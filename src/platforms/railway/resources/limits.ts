// A service's CPU and memory, which Railway's configuration holds as `limitOverride`.

import type { ServiceSettings } from "../../service-settings.js";
import type { DeployConfig } from "../api/schemas.js";

const MB = 2 ** 20;

export function readLimits({ limitOverride }: DeployConfig): Pick<ServiceSettings, "cpu" | "memory"> {
  const { cpu, memoryBytes: bytes } = limitOverride?.containers ?? {};
  // Railway has been seen to store a GB as 10^9 bytes, and others write 2^30.
  const memory = bytes ? Math.round(bytes % MB === 0 ? bytes / MB : (bytes / 1e9) * 1024) : undefined;
  return { cpu: cpu ?? undefined, memory };
}

/** Nothing when they are as wanted. */
export function changeLimits(config: DeployConfig, { cpu, memory }: ServiceSettings): DeployConfig["limitOverride"] {
  const now = readLimits(config);
  if ((cpu ?? now.cpu) === now.cpu && (memory ?? now.memory) === now.memory) return undefined;
  const stored = config.limitOverride?.containers;
  const memoryBytes = memory ? Math.round((memory / 1024) * 1e9) : stored?.memoryBytes;
  return { containers: { cpu: cpu ?? stored?.cpu ?? undefined, memoryBytes: memoryBytes ?? undefined } };
}
