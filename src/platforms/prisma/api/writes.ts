import { type Creation, Writes } from "../../../http/writes.js";
import { once } from "../../../system/promises.js";
import { LOST_WRITE_MS, READ_LAG, RIVAL_LAG } from "../timings.js";
import { SERVICE } from "./session.js";

export const writes = new Writes({
  service: SERVICE,
  lostWriteMs: LOST_WRITE_MS,
  rivalLag: ({ kind }) => (kind === "conflict" ? RIVAL_LAG : undefined),
  readLag: () => READ_LAG,
});

/** Creates something that Prisma keeps unique, or takes another run's, and returns it once Prisma lists it. */
export async function createAndReadBack<T>(
  action: string,
  { write, find }: Pick<Creation<T>, "write" | "find">,
): Promise<T> {
  const create = once(() => writes.create({ write, find, isUnique: true }));
  const isApplied = async (): Promise<boolean> => (await find()) !== undefined;
  await writes.ensure({ action, failsAs: "PLATFORM_UNAVAILABLE", write: create, isApplied });
  return create();
}
