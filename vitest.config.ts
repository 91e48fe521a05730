import { defineConfig } from "vitest/config";

/** Whole runs take most of the suite's time. `npm run test:all` and CI run these too. */
const LONG = [
  "test/e2e/life.test.ts",
  "test/flows/{checkout,live-variables,logs,merge-queue,monorepo,operations,order,prisma,queue,railway}.test.ts",
  "test/flows/{records,rename,reporting,resolver,rollback,settings,traffic,unhealthy-merge}.test.ts",
  "test/flows/{variable-sync,visitors,workers}.test.ts",
];

export default defineConfig({
  test: {
    include: ["test/**/*.test.ts"],
    exclude: LONG,
    globalSetup: ["test/support/temporary-root.ts"],
    setupFiles: ["test/support/setup.ts"],
    // Loading the source afresh for each file would take longer than most files do.
    isolate: false,
    // Tests spend much of their time waiting on sockets and child processes, so many at once pays.
    maxWorkers: 3,
    maxConcurrency: 5,
    sequence: { concurrent: true },
    testTimeout: 120_000,
    hookTimeout: 120_000,
    // Plain Node cannot import GitHub's workflow parser.
    deps: { optimizer: { ssr: { enabled: true, include: ["@actions/languageservice"] } } },
  },
});
