export type Variables = ReadonlyMap<string, string>;

export interface VariableWrite {
  set: Variables;
  remove: readonly string[];
  /** Every name that is ours after this write. */
  managedNames: readonly string[];
}

export interface PlanRequest {
  declared: Variables;
  /** What the platform holds. A value that it will not show is null. */
  stored: ReadonlyMap<string, string | null>;
  /** The names that Branchline set earlier. No other is ever removed. */
  managed: readonly string[];
  prune: boolean;
}

/** Every list is sorted by name. */
export interface VariablePlan {
  added: string[];
  changed: string[];
  removed: string[];
  kept: string[];
  write: VariableWrite;
  isEmpty: boolean;
}

export function planVariables({ declared, stored, managed, prune }: PlanRequest): VariablePlan {
  const names = [...declared.keys()].sort();
  const set = new Map([...declared].filter(([name, value]) => stored.get(name) !== value));
  const leftOver = [...new Set(managed)].filter((name) => stored.has(name) && !declared.has(name)).sort();
  const removed = prune ? leftOver : [];
  return {
    added: names.filter((name) => !stored.has(name)),
    changed: names.filter((name) => stored.has(name) && set.has(name)),
    removed,
    kept: names.filter((name) => !set.has(name)),
    write: { set, remove: removed, managedNames: prune ? names : [...names, ...leftOver].sort() },
    isEmpty: set.size === 0 && removed.length === 0,
  };
}
