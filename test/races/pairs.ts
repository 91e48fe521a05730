// Races two commands on one app. They must end as if one had run after the other, or one must change nothing and say so.
import assert from "node:assert/strict";
import { existsSync, readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import { isDeepStrictEqual } from "node:util";
import type { Envelope } from "../../src/report/schema.js";
import { PLATFORMS } from "../faults/platforms.js";
import type { PullRequestEvent } from "../support/events.js";
import type { Settings } from "../support/execution.js";
import { withEnvelope } from "../support/runner.js";
import { createWorld, fetchText, type PlatformName, sampleApp, type World } from "../support/world.js";
import { type AppState, COMMANDS, type CommandName, type Role, type Versions } from "./commands.js";

/** `viaCli`: the sides whose runs have no GitHub. */
export const SETUPS = {
  railway: { platform: "railway", viaCli: [] },
  prisma: { platform: "prisma", viaCli: [] },
  partiri: { platform: "partiri", viaCli: [] },
  local: { platform: "local", viaCli: [0, 1] },
  "local-action-and-cli": { platform: "local", viaCli: [1] },
} satisfies Record<string, { platform: PlatformName; viaCli: number[] }>;
export type SetupName = keyof typeof SETUPS;

export type Pair = [CommandName, CommandName];

const NOT_ON_PARTIRI = ["restart", "reset", "restore", "discard"];
/** The refusals that leave everything as it was, and say what to do. */
const GIVES_WAY = /Another run changed it while this one waited|is (still )?stopping/;

/** In both orders, and each command against itself. */
export function listPairs(setup: SetupName, role: Role): Pair[] {
  const names = (Object.keys(COMMANDS) as CommandName[]).filter(
    (name) => COMMANDS[name].roles.includes(role) && !(setup === "partiri" && NOT_ON_PARTIRI.includes(name)),
  );
  return names.flatMap((first) => names.map((second): Pair => [first, second]));
}

interface Ended {
  envelope: Envelope;
  log: string;
}

/** One app on one target, which is brought to a known state before each race. */
export class RacedApp {
  private versions = 0;
  private opened: PullRequestEvent | undefined;
  private url = "";
  private readonly hosted;

  private constructor(
    readonly world: World,
    private readonly setup: SetupName,
    private readonly role: Role,
  ) {
    const { platform } = SETUPS[setup];
    const name = platform === "railway" ? "railway-database" : platform;
    this.hosted = name === "local" ? undefined : PLATFORMS[name](world.fixture as never);
  }

  static async open(setup: SetupName, role: Role): Promise<RacedApp> {
    const { platform } = SETUPS[setup];
    const world = await createWorld({ platform });
    const app = new RacedApp(world, setup, role);
    const busy = join(world.folder, "busy");
    Object.assign(world.inputs, {
      // It keeps the lock held for a while, and fails if two runs are ever inside it.
      "smoke-command": `mkdir ${busy} && sleep 0.5 && rmdir ${busy}`,
      database: platform === "local" || platform === "prisma" ? "true" : undefined,
      "seed-command": role === "preview" && platform !== "partiri" ? `echo >> ${app.seedFile}` : undefined,
    });
    if (platform === "railway") world.fixture.fake.production.instance("Postgres").volumes[0].addBackup("nightly");
    if (role === "preview") app.opened = world.openPr();
    else if (platform === "local") for (const backup of [undefined, "true"]) await app.release({ backup });
    return app;
  }

  /** Throws unless the race ends well. Returns whether a run waited for the lock, and whether one gave way. */
  async race(pair: Pair): Promise<{ hasWaited: boolean; gaveWay: boolean }> {
    const [before, versions] = await this.prepare(pair);
    const start = (side: number) => this.start(pair[side], COMMANDS[pair[side]].inputs(versions, side), side);
    const first = start(0);
    // Two of a kind start together. Otherwise the second starts once the first has the lock, or has ended.
    if (pair[0] !== pair[1]) await (await first).waitForOutput(COMMANDS[pair[0]].begins).catch(() => undefined);
    const runs = await Promise.all([first, start(1)].map(async (run) => (await run).ended));
    const story = runs.map(({ log }, side) => `--- ${pair[side]}\n${log}`).join("\n");

    const green = [0, 1].filter((side) => runs[side].envelope.ok && runs[side].envelope.outcome !== "skipped");
    assert.ok(green.length > 0, story);
    for (const [side, { envelope }] of runs.entries()) {
      const { error, production, result } = envelope;
      // A run that ends while a restore is under way rightly warns of its swap.
      if (pair[1 - side] !== "restore") assert.equal(result.alerts, undefined, story);
      if (error) assert.ok(GIVES_WAY.test(error.why) && error.retryable && production === "unchanged", story);
    }
    const play = (sides: number[]) => {
      const state = { ...before };
      for (const side of sides) Object.assign(state, COMMANDS[pair[side]].apply(state, versions, side));
      return state;
    };
    const allowed = [play(green), play(green.toReversed())].map(visibleOf);
    const after = await this.observe();
    const verdict = `It is ${JSON.stringify(after)}, and not one of ${JSON.stringify(allowed)}.\n${story}`;
    assert.ok(
      allowed.some((state) => isDeepStrictEqual(state, after)),
      verdict,
    );
    const states = this.world.github.deployments.map(({ statuses }) => statuses[0]?.state);
    assert.ok(!states.includes("in_progress") && !states.includes(undefined), `A lock is left open.\n${story}`);
    return { hasWaited: story.includes("waiting for the run"), gaveWay: green.length < 2 };
  }

  private get seedFile(): string {
    return join(this.world.folder, "seeds");
  }

  private async prepare(pair: Pair): Promise<[AppState, Versions]> {
    // So many runs in a row would otherwise spend GitHub's limits.
    this.world.github.requestsPerHour += 1000;
    this.world.github.advanceClock(61_000);
    const earlier = pair.includes("rollback") ? await this.release() : undefined;
    const live = await this.release();
    const wantsCopy = pair.includes("discard") && pair[0] !== "restore";
    if (wantsCopy !== (await this.observe()).copies > 0) await this.arrange(wantsCopy ? "restore" : "discard");
    const isRunning = pair[0] !== "resume";
    if (!isRunning) await this.arrange("pause");
    this.world.fixture.finishStops?.();
    const { stored, copies, seeds } = await this.observe();
    return [
      { version: live.version, isRunning, stored, copies, seeds },
      { ...this.push(), previous: earlier ?? live },
    ];
  }

  private push(): Pick<Versions, "next" | "image"> {
    const next = `v${++this.versions}`;
    const files = sampleApp({ version: next });
    if (this.opened) this.opened = this.world.push(this.opened.pr, files);
    else this.world.push("main", files);
    return { next, image: this.opened ? undefined : this.hosted?.publishImage?.(next, files) };
  }

  private async release(more: Settings = {}): Promise<Versions["previous"]> {
    const { next, image } = this.push();
    const name = this.opened ? "deploy" : "promote";
    const [app] = (await this.arrange(name, { env: `RELEASE=${next}`, image, ...more })).result.apps;
    this.url = app.url;
    return { version: next, id: app.deploymentId };
  }

  private async arrange(name: CommandName, inputs = COMMANDS[name].inputs(undefined, 0)): Promise<Envelope> {
    const { envelope, log } = await (await this.start(name, { ...inputs, "smoke-command": undefined }, 0)).ended;
    assert.ok(envelope.ok, `The set-up failed:\n${log}`);
    return envelope;
  }

  private async start(name: CommandName, own: Settings, side: number) {
    const { world, opened } = this;
    const { command, ...inputs } = { command: name, ...own };
    if (!(SETUPS[this.setup].viaCli as number[]).includes(side)) {
      const job = await world.start(opened ?? world.dispatch(), { command, ...inputs });
      return { waitForOutput: job.waitForOutput, ended: job.end() as Promise<Ended> };
    }
    const cli = await world.startCli([command, "--json"], { branch: opened?.pr.branch ?? "main", inputs });
    const ended = cli.exit.then(({ stdout, stderr }) => withEnvelope({ log: stderr }, stdout, stderr));
    return { waitForOutput: (pattern: RegExp) => cli.waitForOutput(pattern), ended };
  }

  /** From the platform's side. */
  private async observe() {
    const { hosted, role } = this;
    const local = this.world.fixture.targets?.().find(({ folder }) => folder.endsWith("production") !== !!this.opened);
    const data = hosted?.data?.observe();
    assert.ok(!data?.isStaged, "A change is left staged.");
    const parts = data ? Object.values<number>(data.copies) : [local ? countCopies(local.folder) : 0];
    assert.equal(new Set(parts).size, 1, `A part of a copy is left: ${JSON.stringify(data?.copies)}.`);
    return {
      serves: await fetchText(this.url).catch(() => undefined),
      stored: hosted ? hosted.stored(role) : new Map<string, string>(local.state.apps[0].variables).get("RELEASE"),
      copies: parts[0],
      seeds: statSync(this.seedFile, { throwIfNoEntry: false })?.size ?? 0,
    };
  }
}

function visibleOf({ version, isRunning, ...rest }: AppState) {
  return { serves: isRunning ? version : undefined, ...rest };
}

function countCopies(target: string): number {
  const folder = join(target, "copies");
  return existsSync(folder) ? readdirSync(folder).filter((name) => !name.endsWith(".lock")).length : 0;
}
