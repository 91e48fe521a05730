import { defineConfig } from "vitest/config";

// These install packages from the registry, so `npm test` leaves them out.
export default defineConfig({
  test: { include: ["test/slow/*.slow.ts"], maxWorkers: 1, testTimeout: 600_000, hookTimeout: 600_000 },
});
