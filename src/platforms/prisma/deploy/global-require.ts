import { createRequire } from "node:module";

// One of the build SDK's dependencies evaluates `require` as it loads, and an ES module bundle has none.
globalThis.require ??= createRequire(import.meta.url);
