import { existsSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as delay } from "node:timers/promises";
import { BLOCKING_PAUSE } from "../fakes/embedded-app.js";
import { temporaryFolder } from "./cleanup.js";

/** Holds an app's build or start, on any platform, until the test lets it go on. */
export function createHold() {
  const folder = temporaryFolder();
  const [reached, released] = [join(folder, "reached"), join(folder, "released")];
  return {
    /** For `beforeBuild` or `beforeStart`. It also gives way once the test has ended. */
    script: `{
  const { existsSync, writeFileSync } = require("node:fs");
  writeFileSync(${JSON.stringify(reached)}, "");
  while (existsSync(${JSON.stringify(reached)}) && !existsSync(${JSON.stringify(released)})) {
    ${BLOCKING_PAUSE};
  }
}`,
    async reached() {
      while (!existsSync(reached) && existsSync(folder)) await delay(25);
    },
    release: () => writeFileSync(released, ""),
  };
}
