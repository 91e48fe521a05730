import { defineConfig } from "vitest/config";
import base from "./vitest.config.ts";

// These start act, so they run only through scripts/test-runner.sh. That needs root, whose caches a user could not replace.
export default defineConfig({
  test: {
    ...base.test,
    include: ["test/runner/*.runner.ts"],
    maxWorkers: 1,
    maxConcurrency: 3,
    cache: false,
    deps: {},
  },
});
