/** Runs `work` at the first call, and gives every call its result. */
export function once<T>(work: () => Promise<T>): () => Promise<T> {
  let result: Promise<T> | undefined;
  return () => {
    result ??= work();
    return result;
  };
}

/** The value of a settled promise, or else its error, thrown now. */
export function unwrap<T>(settled: PromiseSettledResult<T>): T {
  if (settled.status === "rejected") throw settled.reason;
  return settled.value;
}

export function valueIfAny<T>(settled: PromiseSettledResult<T>): T | undefined {
  return settled.status === "fulfilled" ? settled.value : undefined;
}

/** Like `Promise.all`, but no write is still on its way when a failure is reported. */
export async function finishAll<T>(work: readonly Promise<T>[]): Promise<T[]> {
  await Promise.allSettled(work);
  return Promise.all(work);
}

/** Does `work` on all items at once, except that each waits for those that it comes after. There must be no cycle. */
export function inOrder<Item, T>(
  items: readonly Item[],
  comesAfter: (item: Item, other: Item) => boolean,
  work: (item: Item, earlier: Item[]) => Promise<T>,
): Promise<T[]> {
  const start = async (item: Item): Promise<T> => {
    const earlier = items.filter((other) => comesAfter(item, other));
    await Promise.all(earlier.map((other) => starters.get(other)?.()));
    return work(item, earlier);
  };
  const starters = new Map(items.map((item) => [item, once(() => start(item))]));
  return Promise.all([...starters.values()].map((starter) => starter()));
}

/** What `find` gave for that key, which it is asked for only once. */
export function remember<Key, T>(
  known: { get(key: Key): T | undefined; set(key: Key, value: T): unknown },
  key: Key,
  find: () => NoInfer<T>,
): T {
  const value = known.get(key) ?? find();
  known.set(key, value);
  return value;
}
