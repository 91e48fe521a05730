// How things stand on the platform and on GitHub, read from the fakes' side.
import { statSync } from "node:fs";
import { readComment } from "../../src/report/comment.js";
import { WORKFLOW_LOGIN } from "../fakes/github/index.js";
import { fetchText } from "../support/world.js";
import type { Life, Step } from "./life.js";

export interface Served {
  version: string | undefined;
  variable: string | undefined;
}

export type Observation = Awaited<ReturnType<typeof observe>>;

export async function observe(life: Life, { pr, command }: Step) {
  await life.waitUntilIdle();
  const { fixture, github } = life.world;
  const comments = github.comments.filter((comment) => comment.pr === pr?.number && comment.author === WORKFLOW_LOGIN);
  const states = comments.map(({ body }) => readComment(body)).filter((state) => state?.kind === "rows");
  return {
    made: {
      ...life.platform.made(),
      comments: github.comments.length,
      records: github.deployments.length,
      seeds: statSync(life.seedFile, { throwIfNoEntry: false })?.size ?? 0,
    },
    migrations: statSync(life.migrationFile, { throwIfNoEntry: false })?.size ?? 0,
    stored: life.platform.stored("production"),
    starts: life.platform.starts?.() ?? 0,
    data: life.platform.data?.observe(),
    previews: (await fixture.previews()).filter((name) => !name.startsWith("restored-")),
    previewParts: life.platform.previewParts(),
    losses: life.platform.losses?.() ?? [],
    productionWrites: fixture.productionWrites().length,
    production: await served(await fixture.productionUrl()),
    preview: await served(life.platform.previewUrl()),
    comments: comments.length,
    rows: states.flatMap(({ rows }) => rows),
    answer: states.map(({ answer }) => answer).find((answer) => answer?.key.startsWith(`${command?.comment.id} `))
      ?.state,
    reactions: [...(command?.comment.reactions ?? [])],
    status: command && github.statusOf(command.head)?.state,
    records: github.deployments.map(({ id, sha, production_environment, statuses }) => ({
      id,
      commit: sha,
      role: production_environment ? "production" : "preview",
      state: statuses[0]?.state ?? "pending",
    })),
  };
}

async function served(url: string | undefined): Promise<Served & { url: string | undefined }> {
  const ask = (path: string) => fetchText(url && url + path).catch(() => undefined);
  const [version, variable] = await Promise.all([ask("/"), ask("/env/RELEASE")]);
  return { url, version, variable };
}
