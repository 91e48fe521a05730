// One repository's life on one platform. Cases follow each other in it, so that one's end is the next one's set-up.

import { join } from "node:path";
import { setTimeout as delay } from "node:timers/promises";

import type { Comment, Pull } from "../fakes/github/index.js";
import type { WorkflowEvent } from "../support/events.js";
import type { Settings } from "../support/execution.js";
import type { RunningJob, RunOptions, StepResult } from "../support/runner.js";
import { failingWhen } from "../support/sample-app.js";
import { visit } from "../support/visitors.js";
import { createWorld, sampleApp, type World } from "../support/world.js";
import { type HostedName, PLATFORMS, type Platform } from "./platforms.js";

/** A job to run, and how things stand once it has succeeded. */
export interface Step {
  event: WorkflowEvent;
  inputs: Settings;
  pr?: Pull;
  outcome: string;
  /** The state of the comment's row. */
  row?: string;
  release?: { role: "preview" | "production"; version: string; commit: string; variable?: string };
  /** For a release that fails its checks: the one that production must be left with. */
  fallback?: Release;
  /** For a command that operates production's app: what it then serves and stores, and whether it was started. */
  operation?: { serves: string | undefined; commit?: string; stores?: string; isStarted?: boolean };
  removesPreview?: boolean;
  data?: "resets" | "restores" | "discards" | "backs-up";
  /** What a green run must report of its rehearsal. */
  rehearsal?: { rollback: string; changes: string[] };
  /** For a command in a comment: the head's version, which the status is about, and whether it is then served. */
  command?: { comment: Comment; head: string; version: string; isServed: boolean };
  /** The step's own variables. */
  env?: Settings;
  /** What it may make more than one of. */
  mostMade?: Record<string, number>;
}

export interface Release {
  version: string;
  commit: string;
  deploymentId: string;
}

export class Life {
  /** The pull request that has a preview, and the version that it serves. */
  preview: { pr: Pull; version: string } | undefined;
  /** Production's releases, the live one first. */
  readonly releases: Release[] = [];
  /** What production runs, once it has been turned to images. */
  image: string | undefined;
  private versions = 0;
  private stopVisitors: (() => Promise<void>) | undefined;

  private constructor(
    readonly world: World,
    readonly platform: Platform,
  ) {}

  /** Production has one healthy release. */
  static async begin(name: HostedName): Promise<Life> {
    const platform = name === "railway-database" ? "railway" : name;
    const world = await createWorld({ platform, files: appFiles("v0"), inputs: { "health-timeout": "1m" } });
    const life = new Life(world, PLATFORMS[name](world.fixture as never));
    world.github.permissions.statuses = "write";
    await life.release("v0", { env: "RELEASE=v0" }).catch(async (error) => {
      await world.dispose();
      throw error;
    });
    return life;
  }

  /** A seed adds one byte to it. */
  get seedFile(): string {
    return join(this.world.folder, "seeds");
  }

  /** A pre-deploy command adds one byte to it. */
  get migrationFile(): string {
    return join(this.world.folder, "migrations");
  }

  nextVersion(): string {
    return `v${++this.versions}`;
  }

  /** Promotes the default branch as it is. */
  async release(version: string, inputs: Settings): Promise<void> {
    const event = this.world.dispatch();
    this.image = inputs.image;
    const release = { role: "production" as const, version, commit: event.sha };
    await this.play({ event, inputs, outcome: "promoted", release });
  }

  /** For set-up: no fault, and no post step, which would have nothing to do. */
  async play(step: Step): Promise<void> {
    const run = await (await this.start(step)).result;
    if (run.outputs.outcome !== step.outcome) throw new Error(`The set-up failed:\n${run.log}`);
    this.note(step, run);
  }

  start({ event, inputs, env }: Step, more: Settings = {}, options?: RunOptions): Promise<RunningJob> {
    return this.world.start(event, { ...this.platform.inputs, ...inputs, ...more }, { env, ...options });
  }

  note({ pr, release, removesPreview }: Step, { outputs }: StepResult): void {
    if (removesPreview) this.preview = undefined;
    if (release?.role === "preview" && pr) this.preview = { pr, version: release.version };
    if (release?.role === "production" && outputs.outcome !== "failed")
      this.releases.unshift({ ...release, deploymentId: outputs["deployment-id"] });
  }

  /** Sends visitors to production's `/buy` until the life ends. */
  async attractVisitors(): Promise<void> {
    this.stopVisitors ??= visit(`${await this.world.fixture.productionUrl()}/buy`);
  }

  async end(): Promise<void> {
    await this.stopVisitors?.();
    await this.world.dispose();
  }

  /** A platform goes on with what it was given, whatever became of the run. */
  async waitUntilIdle(): Promise<void> {
    while (this.platform.isBusy()) await delay(50);
  }
}

/** A missing database changes the page and not its status, so that only the matrix notices, and no probe. */
const ASK_DATABASE = `const http = require("node:http");
const { createServer } = http;
if (process.env.DATABASE_HOST) {
  http.createServer = (answer) => createServer((request, response) =>
    fetch("http://" + process.env.DATABASE_HOST).then(() => answer(request, response), () => response.end("no database")));
}`;

export function appFiles(version: string): Record<string, string> {
  return sampleApp({ version, beforeStart: ASK_DATABASE });
}

/** The smoke test that `UNHEALTHY.smoke` fails. */
export const SMOKE_TEST = `node -e "fetch(process.env.BRANCHLINE_URL + '/checkout').then(({ ok }) => process.exit(ok ? 0 : 1))"`;

/** When each kind of unhealthy release answers 500. All of them still tell the matrix their version. */
const UNHEALTHY = {
  probe: `request.headers["user-agent"] === "branchline"`,
  smoke: `request.url === "/checkout"`,
  traffic: `request.url === "/buy"`,
};
export type Check = keyof typeof UNHEALTHY;

export function unhealthyFiles(version: string, check: Check): Record<string, string> {
  return sampleApp({ version, beforeStart: failingWhen(UNHEALTHY[check]) });
}
