/** For work that starts before it is needed: its failure is raised where it is awaited, and never as unhandled. */
export function ahead<T>(work: Promise<T>): Promise<T> {
  work.catch(() => undefined);
  return work;
}
