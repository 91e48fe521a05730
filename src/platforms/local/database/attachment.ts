// Whether an app has its target's own database. It keeps that one, or stays away from it, until someone says otherwise.
import { BranchlineError } from "../../../errors/error.js";
import { DATABASE_KEYS } from "../../target.js";
import { currentOf, type StoredApp, type StoredRelease } from "../state.js";

export const URL_KEY = "DATABASE_URL";

type Attachment = Pick<StoredRelease, "usesDatabase" | "variables">;

/** Says whether the app's next release gets the target's database, even without `database: true`. */
export function isAttached(app: StoredApp | undefined): boolean {
  const last = currentOf(app) ?? app?.releases[0];
  return Boolean(last?.usesDatabase) && !isPointedAway(app);
}

/** Says whether the app has been given a `DATABASE_URL`. One that its release already overrides is only left over. */
export function isPointedAway(app: StoredApp | undefined): boolean {
  const [url, current] = [urlIn(app), currentOf(app)];
  return url !== undefined && !(current?.usesDatabase && urlIn(current) === url);
}

export function isSameDatabase(one: Attachment, other: Attachment): boolean {
  return one.usesDatabase || other.usesDatabase ? one.usesDatabase === other.usesDatabase : urlIn(one) === urlIn(other);
}

/** Returns the release as it would be with the database of another. */
export function withDatabaseOf<T extends Attachment>(release: T, other: Attachment): T {
  const variables = [
    ...release.variables.filter(([name]) => !DATABASE_KEYS.includes(name)),
    ...other.variables.filter(([name]) => DATABASE_KEYS.includes(name)),
  ];
  return { ...release, variables, usesDatabase: other.usesDatabase };
}

export function detachingNeedsYes(app: string): BranchlineError {
  return new BranchlineError("CONFIRMATION_REQUIRED", {
    summary: `This would detach production's database from ${app}.`,
    why: `\`${URL_KEY}\` is declared empty, and would take the place of the database that \`database: true\` made.`,
    fix: `Set \`yes\` to accept that, which keeps the data on disk. Otherwise check the secret behind \`${URL_KEY}\`, or remove it from production's variables.`,
  });
}

function urlIn(holder: Pick<StoredApp, "variables"> | undefined): string | undefined {
  return new Map(holder?.variables).get(URL_KEY);
}
