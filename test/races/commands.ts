// The commands that change one app, and what each does to it when it runs alone.
import type { Settings } from "../support/execution.js";

export type Role = "preview" | "production";

export interface AppState {
  /** What it serves, or would once it is resumed. */
  version: string;
  isRunning: boolean;
  /** The variable `RELEASE`, as stored for its next release. */
  stored: string | undefined;
  copies: number;
  seeds: number;
}

/** The releases that a race's commands go to. */
export interface Versions {
  /** The version at the branch's head, which is not deployed yet. */
  next: string;
  previous: { version: string; id: string };
  /** For a platform that can roll back only images. */
  image: string | undefined;
}

interface Command {
  roles: Role[];
  /** `side` tells the two runs of a race apart. */
  inputs(versions: Versions, side: number): Settings;
  /** It prints this once it has the lock. */
  begins: RegExp;
  apply(state: AppState, versions: Versions, side: number): Partial<AppState>;
}

const BOTH: Role[] = ["preview", "production"];
const release = {
  inputs: ({ next, image }) => ({ env: `RELEASE=${next}`, image }),
  begins: /deploying to/,
  apply: (_, { next }) => ({ version: next, isRunning: true, stored: next }),
};
const start = { roles: BOTH, inputs: () => ({}), apply: () => ({ isRunning: true }) };

const TABLE = {
  promote: { ...release, roles: ["production"] },
  deploy: { ...release, roles: ["preview"] },
  reset: {
    ...release,
    roles: ["preview"],
    begins: /Emptying the database/,
    apply: (state, versions) => ({ ...release.apply(state, versions), seeds: state.seeds + 1 }),
  },
  rollback: {
    roles: ["production"],
    inputs: ({ previous }) => ({ to: previous.id }),
    begins: /rolling back to/,
    apply: (_, { previous }) => ({ version: previous.version, isRunning: true }),
  },
  env: {
    roles: BOTH,
    inputs: ({ next, image }, side) => ({ env: `RELEASE=${next}-by-env-${side}`, image }),
    begins: /variables of shop/,
    apply: (_, { next }, side) => ({ stored: `${next}-by-env-${side}` }),
  },
  restart: { ...start, begins: /shop: restart/ },
  pause: { roles: BOTH, inputs: () => ({ yes: "true" }), begins: /shop: pause/, apply: () => ({ isRunning: false }) },
  resume: { ...start, begins: /shop: resume/ },
  restore: {
    roles: ["production"],
    inputs: () => ({}),
    begins: /second database|Use or finish/,
    apply: () => ({ copies: 1 }),
  },
  discard: {
    roles: ["production"],
    inputs: () => ({ command: "restore", discard: "true" }),
    begins: /Removing every restored copy/,
    apply: () => ({ copies: 0 }),
  },
} satisfies Record<string, Command>;

export type CommandName = keyof typeof TABLE;
export const COMMANDS: Record<CommandName, Command> = TABLE;
