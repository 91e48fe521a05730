import type { Answer } from "../../src/report/answer.js";
import type { Row } from "../../src/report/row.js";
import type { Envelope, ErrorReport } from "../../src/report/schema.js";

export const COMMIT = "a1b2c3d4e5f60718293a4b5c6d7e8f9012345678";
export const OLD_COMMIT = "9f8e7d6c5b4a39281706f5e4d3c2b1a098765432";

export function row(overrides: Partial<Row> = {}): Row {
  const name = overrides.name ?? "web";
  return {
    key: `preview/${name}`,
    name,
    platform: "railway",
    role: "preview",
    state: "ready",
    owner: "run-1",
    url: "https://web-pr-7.example.com",
    logsUrl: "https://logs.example.com/web",
    runUrl: "https://github.example.com/acme/shop/actions/runs/1",
    commit: COMMIT,
    updatedAt: "2025-12-18T14:02:09.000Z",
    notes: [],
    warnings: [],
    ...overrides,
  };
}

export function answer(overrides: Partial<Answer> = {}): Answer {
  const { runUrl, updatedAt } = row();
  return {
    author: "octocat",
    command: "pause",
    state: "done",
    text: "Paused.",
    key: "1001 1",
    runUrl,
    updatedAt,
    ...overrides,
  };
}

export function failure(overrides: Partial<ErrorReport> = {}): ErrorReport {
  return {
    code: "BUILD_FAILED",
    domain: "app",
    summary: "The build failed.",
    why: "`npm run build` exited with code 2.",
    fix: "Mend the error in the log, or set `build-command`.",
    retryable: false,
    meta: {},
    docsUrl: "https://docs.example.com/errors#build_failed",
    ...overrides,
  };
}

export function envelope(overrides: Partial<Envelope> = {}, result: Partial<Envelope["result"]> = {}): Envelope {
  return {
    schemaVersion: 1,
    ok: overrides.outcome !== "failed",
    command: "deploy",
    outcome: "deployed",
    production: "unchanged",
    error: null,
    warnings: [],
    nextSteps: [],
    ...overrides,
    result: {
      platform: "railway",
      project: { id: "p1", name: "shop", source: "package-name" },
      target: { role: "preview", name: "cart-x1y2z3", branch: "cart" },
      apps: [],
      ...result,
    },
  };
}

/** A failed run with `text` wherever a user's or a platform's words can land. */
export function envelopeFullOf(text: string, count = 1): Envelope {
  const many = <T>(item: (index: number) => T) => Array.from({ length: count }, (_, index) => item(index));
  const words = (what: string) => many((index) => `${text}${what}${index}`);
  const name = `a${text}z`;
  return envelope(
    { outcome: "failed", error: failure({ why: `${text}why` }), warnings: words("warning"), nextSteps: words("step") },
    {
      project: { id: null, name, source: "created" },
      target: { role: "preview", name, branch: name },
      reason: `${text}reason`,
      apps: words("cause").map((why) => ({
        name,
        outcome: "failed",
        error: failure({ summary: text, why }),
        log: { kind: "build", tail: `${text}\n`.repeat(40).concat("tail") },
      })),
      plan: words("plan"),
      notes: words("note"),
      removed: words("removed"),
      pending: words("pending"),
      kept: words("kept").map((reason) => ({ name, reason })),
      live: words("live").map((branch) => ({ role: "preview", target: name, branch, app: name })),
      findings: words("finding").map((finding) => ({ level: "problem", subject: name, text: finding, fix: name })),
    },
  );
}
