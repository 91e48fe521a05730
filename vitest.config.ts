import { defineConfig, type TestUserConfig } from "vitest/config";

const SUITE: TestUserConfig = {
  include: ["test/**/*.test.ts"],
  globalSetup: ["test/support/global-setup.ts"],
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
};

/** What `--mode` changes. */
const MODES: Record<string, TestUserConfig> = {
  // These install packages, start dozens of processes or need 500,000 files, so `npm test` leaves them to CI.
  slow: {
    include: ["test/slow/*.slow.ts"],
    isolate: true,
    sequence: { concurrent: false },
    testTimeout: 600_000,
    hookTimeout: 600_000,
  },
  // These start act, so they run only through scripts/test-runner.sh. That needs root, whose caches a user could not replace.
  runner: { include: ["test/runner/*.runner.ts"], maxWorkers: 1, maxConcurrency: 3, cache: false, deps: {} },
};

export default defineConfig(({ mode }) => ({ test: { ...SUITE, ...MODES[mode] } }));
