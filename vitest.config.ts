import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["test/**/*.test.ts"],
    // End-to-end tests mostly wait on child processes, so more workers than cores pays.
    maxWorkers: 3,
    maxConcurrency: 2,
    testTimeout: 120_000,
    hookTimeout: 120_000,
    // Plain Node cannot import GitHub's workflow parser.
    deps: { optimizer: { ssr: { enabled: true, include: ["@actions/languageservice"] } } },
  },
});
