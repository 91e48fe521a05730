import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["test/**/*.test.ts"],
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
