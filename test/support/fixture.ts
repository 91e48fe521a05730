import type { FakeRequest, FakeServer } from "../fakes/server.js";

export interface FixtureOptions {
  /** The repository's checkout. A platform that fetches branches itself reads its refs. */
  checkout: string;
  /** `owner/name` on the fake GitHub, and its number there. */
  repository: { fullName: string; id: number };
  /** A scratch folder, removed after the test. */
  scratch: string;
  /** The project to set up, as its owner would have. Nothing is deployed in it yet. */
  project: string;
  /** Its apps, each with its folder in the checkout. */
  apps: { name: string; path: string }[];
  /** Where reports of the platform disagree, behave as the ones that the fake does not follow by default. */
  otherReports?: boolean;
  /** Build and run every app as a real process. By default a hosted fake embeds one as simple as the sample app. */
  processes?: boolean;
}

/** A platform set up for a test, seen the same way whichever it is. Everything is read from the platform's side. */
export interface Fixture {
  /** The inputs that choose it: `platform`, `token`, `api-url`, and what else it cannot deploy a preview without. */
  inputs: Record<string, string>;
  /** Environment variables for the run. */
  env: Record<string, string>;
  /** Its API. `local` has none. */
  server?: FakeServer;
  /** Makes every later build take this much longer, where the platform builds. */
  setBuildTime?(ms: number): void;
  /** Ends at once the stops that are under way, where one can take long. */
  finishStops?(): void;
  /** The names of the previews that exist. */
  previews(): Promise<string[]>;
  /** How many deployments have been started for that role, rollbacks and failures included. */
  deploymentCount(role: "preview" | "production"): Promise<number>;
  productionUrl(app?: string): Promise<string | undefined>;
  /** The logged requests that changed, or tried to change, anything of production's. */
  productionWrites(): FakeRequest[];
  /** The logged requests that are not reads. */
  writes(): FakeRequest[];
  /** Whether a request is the platform's own way to store variable values. */
  storesVariables(request: FakeRequest): boolean;
  /** Ends every process and socket that it started. */
  close(): Promise<void>;
}

export type StartFixture = (options: FixtureOptions) => Promise<Fixture>;
