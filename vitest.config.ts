import { defineConfig } from "vitest/config";

/** Whole runs take most of the suite's time. `npm run test:all` and CI run these too. */
const LONG = [
  "test/e2e/life.test.ts",
  "test/flows/{bake-time,checkout,diagnosis,live-variables,local,local-projects,logs,merge-queue,monorepo}.test.ts",
  "test/flows/{operations,order,prisma,purge,queue,railway,records,rename,reporting,resolver,rollback}.test.ts",
  "test/flows/{settings,sweep,traffic,unhealthy-merge,variable-sync,visitors,workers}.test.ts",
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
