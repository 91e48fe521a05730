// Pictures the comment as GitHub would show it. Needs cmark-gfm, Chromium and an emoji font.
//   npx tsx scripts/render-comment.ts            writes docs/comment.png
//   npx tsx scripts/render-comment.ts <folder>   writes every state there, at desktop and phone width
// It fails if a table scrolls sideways.
import { execFileSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { readEnvironment } from "../src/entry/process.js";
import { findBrowser } from "../src/pages/browser.js";
import type { Answer } from "../src/report/answer.js";
import { renderComment } from "../src/report/comment.js";
import type { Row } from "../src/report/row.js";
import { answer, COMMIT, failure, OLD_COMMIT, row } from "../test/report/samples.js";

const WIDTHS = { desktop: 820, phone: 375, "small-phone": 320 };
/** Headless Chromium makes no narrower window. */
const SMALLEST_WINDOW = 500;
const STYLES = createRequire(import.meta.url).resolve("github-markdown-css/github-markdown-light.css");

const variables = { added: ["STRIPE_KEY", "API_URL"], changed: ["LOG_LEVEL"], removed: [], kept: [] };
const log = {
  kind: "build",
  tail: "> tsc\nsrc/cart.ts(14,7): error TS2322: Type 'string' is not a 'number'.",
} as const;
const broken = { state: "failed", error: failure(), log, servingCommit: OLD_COMMIT } as const;
const unhealthy = {
  role: "production",
  state: "failed",
  error: failure({
    code: "DEPLOY_FAILED",
    summary: "The release is not healthy.",
    why: "`/health` answered HTTP 500 for 2 min.",
    fix: "Read the log, or change `health-path`.",
  }),
} as const;

const pages: Row["pages"] = {
  counts: { same: 10, changed: 1, new: 1, broken: 0, ok: 0 },
  listed: [
    {
      path: "/pricing",
      state: "changed",
      difference: ["- Regular: €19 a month", "+ Regular: €18 a month"],
      errors: [],
    },
    { path: "/gifts", state: "new", difference: [], errors: [] },
  ],
  remarks: [],
  reportUrl: "https://github.example.com/acme/shop/actions/runs/1/artifacts/1",
};
const rehearsal: Row["rehearsal"] = {
  rollback: "safe",
  reason: "The migration only adds what the base's code can ignore, and that code passes its checks.",
  base: OLD_COMMIT,
  files: ["migrations/002-gifts.sql"],
  rows: 120,
  risks: [],
  additions: ["Added table `gifts`."],
};

const STATES: Partial<Row>[] = [
  { state: "deploying", servingCommit: OLD_COMMIT },
  { durationMs: 48_000, variables, notes: ["This preview costs €5.00 a month until it is removed."] },
  { pages, rehearsal, note: "[Sign in](https://web-pr-7.example.com/login) as **demo**" },
  { state: "unchanged", warnings: ["`DATABASE_URL` looks like production's connection string."] },
  { state: "skipped", reason: "A newer commit is already live.", servingCommit: OLD_COMMIT },
  broken,
  { state: "cancelled" },
  { state: "removed", notes: ["Removed environment `cart-x1y2z3`."] },
  { role: "production", state: "in-production", notes: ["Backed up `postgres-volume` first."] },
  { role: "production", state: "rolled-back", servingCommit: OLD_COMMIT },
  { ...unhealthy, production: "restored", servingCommit: OLD_COMMIT },
  { ...unhealthy, production: "unknown" },
];
const APPS = ["web", "api", "admin", "docs", "worker", "storefront", "search", "CustomerMessagingGateway_production"];

const eight = (stateOf: (index: number) => Partial<Row> | undefined): Row[] =>
  APPS.map((name, index) => row({ name, ...stateOf(index) }));

type Comment = [rows: Row[], answer?: Answer];

const ANSWERS: Comment[] = [
  [[row({ isPaused: true, takesCommands: true })], answer()],
  [[row({ takesCommands: true })], answer({ command: "help", state: "help", text: "These are the commands." })],
  [[], answer({ command: "deploy", state: "refused", text: `Comment \`/branchline deploy ${COMMIT}\`` })],
  [[row()], answer({ command: "restart", state: "failed", text: "Restart failed.", error: failure() })],
];

function page(comments: Comment[], width: number): string {
  const boxes = comments.map((comment) => {
    const flags = ["--unsafe", "--hardbreaks", "-e", "table", "-e", "autolink", "-e", "strikethrough"];
    const html = execFileSync("cmark-gfm", flags, { input: renderComment(...comment), encoding: "utf8" });
    return `<article><header><b>github-actions</b> commented</header><div class="markdown-body">${html.replace("<details><summary>How", "<details open><summary>How")}</div></article>`;
  });
  return `<!doctype html><meta charset="utf-8"><style>${readFileSync(STYLES, "utf8")}
    body { margin: 0; width: ${width}px; display: flow-root; font: 14px sans-serif }
    article { margin: 8px; border: 1px solid #d1d9e0; border-radius: 6px; overflow: hidden }
    header { padding: 10px 16px; background: #f6f8fa; border-bottom: 1px solid #d1d9e0; color: #59636e }
    .markdown-body { padding: 16px; font-size: 14px }
  </style><body>${boxes.join("")}<script>
    const wide = [...document.querySelectorAll("table")].filter((table) => table.scrollWidth > table.clientWidth);
    document.title = document.body.offsetHeight + " " + wide.length;
  </script>`;
}

function picture(comments: Comment[], width: number, file: string): void {
  const scratch = mkdtempSync(join(tmpdir(), "branchline-picture-"));
  const source = join(scratch, "comment.html");
  const chromium = (...flags: string[]): string =>
    execFileSync(
      findBrowser(readEnvironment()),
      [
        ...["--headless", "--disable-gpu", "--disable-quic", "--no-first-run", "--hide-scrollbars"],
        ...["--disable-background-networking", "--disable-component-update", "--disable-sync"],
        // Chromium refuses to start its sandbox as root.
        ...(process.getuid?.() === 0 ? ["--no-sandbox"] : []),
        `--user-data-dir=${join(scratch, "profile")}`,
        ...flags,
        pathToFileURL(source).href,
      ],
      { encoding: "utf8", stdio: "pipe" },
    );
  try {
    writeFileSync(source, page(comments, width));
    const [, height, wideTables] = /<title>(\d+) (\d+)/.exec(chromium("--dump-dom")) ?? [];
    if (wideTables !== "0") process.exitCode = 1;
    chromium(`--window-size=${Math.max(width, SMALLEST_WINDOW)},${height}`, `--screenshot=${file}`);
    console.log(`${file}: ${wideTables} of ${comments.length} tables scroll sideways`);
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}

const [folder] = process.argv.slice(2);
if (folder) {
  mkdirSync(folder, { recursive: true });
  const sheets: Record<string, Comment[]> = {
    one: STATES.map((state) => [[row(state)]]),
    eight: STATES.map((state) => [eight(() => state)]),
    mixed: [[eight((index) => STATES[index % 7])], [eight((index) => STATES[index + 3])]],
    answers: ANSWERS,
  };
  for (const [sheet, comments] of Object.entries(sheets)) {
    for (const [device, width] of Object.entries(WIDTHS)) {
      picture(comments, width, resolve(folder, `${sheet}-${device}.png`));
    }
  }
} else {
  const rows = [row({ durationMs: 48_000, pages }), row({ name: "api", durationMs: 31_000, rehearsal })];
  picture([[rows]], 600, join(import.meta.dirname, "../docs/comment.png"));
}
