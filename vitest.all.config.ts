import { defineConfig } from "vitest/config";
import base from "./vitest.config.js";

// All but the slow tests: with the long flows, and with the contract suite by the other reports too.
export default defineConfig({ test: { ...base.test, exclude: [], provide: { otherReports: true } } });
