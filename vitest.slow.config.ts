import { defineConfig } from "vitest/config";
import base from "./vitest.config.js";

// These install packages from the registry or start dozens of processes, so `npm test` leaves them to CI.
export default defineConfig({
  test: {
    ...base.test,
    include: ["test/slow/*.slow.ts"],
    isolate: true,
    sequence: { concurrent: false },
    testTimeout: 600_000,
    hookTimeout: 600_000,
  },
});
