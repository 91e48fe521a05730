// What a run and a router say to each other, and the file by which a run finds the router.

import { z } from "zod";
import { RESTART_POLICIES } from "../../service-settings.js";

/** Marks a reply that the router made up for want of an app. */
export const EDGE_HEADER = "x-branchline-router";

export const RouterFile = z.object({ pid: z.number(), port: z.number(), token: z.string() });
export type RouterFile = z.infer<typeof RouterFile>;

/** Routers outlive an upgrade, so each feature names the first protocol that has it. Protocol 1 sent no number. */
export const PROTOCOL = 3;
export const PROTOCOL_OF = { settings: 2, pause: 2, database: 3, restore: 3 } as const;

export const Program = z.object({ words: z.array(z.string()), cwd: z.string(), env: z.record(z.string(), z.string()) });
export type Program = z.infer<typeof Program>;

export const Launch = z.object({
  command: z.string(),
  cwd: z.string(),
  env: z.record(z.string(), z.string()),
  replicas: z.number().optional(),
  restartPolicy: z.enum(RESTART_POLICIES).optional(),
  /** The release is stopped after this long without a request, and started by the next. */
  sleepAfterMs: z.number().optional(),
});
export type Launch = z.infer<typeof Launch>;

export const Message = z.discriminatedUnion("do", [
  z.object({ do: z.literal("report") }),
  z.object({ do: z.literal("open") }),
  z.object({ do: z.literal("start"), id: z.string(), owner: z.number(), launch: Launch }),
  z.object({ do: z.literal("switch"), id: z.string(), app: z.string() }),
  // Cancels a release. Routers outlive an upgrade, so these words never change.
  z.object({ do: z.literal("abandon"), id: z.string() }),
  z.object({ do: z.literal("pause"), app: z.string() }),
  z.object({ do: z.literal("start-database"), id: z.string(), program: Program, logFile: z.string() }),
  z.object({ do: z.literal("stop-database"), id: z.string() }),
  z.object({ do: z.literal("close") }),
]);
export type Message = z.infer<typeof Message>;

const InstanceStatus = z.object({
  id: z.string(),
  /** The process group of the first replica. */
  pid: z.number().optional(),
  /** The port that the first replica was given in `PORT`. */
  port: z.number(),
  /** The ports of the other replicas. */
  otherPorts: z.array(z.number()).optional(),
  /** The release's own address. */
  url: z.string(),
  /** Says how a replica ended, such as "exited with code 1", even if it has been restarted since. */
  ending: z.string().optional(),
});
export type InstanceStatus = z.infer<typeof InstanceStatus>;

/** The answer to every message. */
export const Status = z.object({
  protocol: z.number().optional(),
  apps: z.array(z.object({ name: z.string(), url: z.string(), live: z.string().optional() })),
  instances: z.array(InstanceStatus),
  /** The ids of the databases that are running. */
  databases: z.array(z.string()).optional(),
});
export type Status = z.infer<typeof Status>;
