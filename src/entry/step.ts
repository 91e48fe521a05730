// What the action's step and its post step share.

import { Reporter } from "../report/reporter.js";
import { openSecrets } from "./process.js";
import { print, sendCommand } from "./runner.js";

export function openReporter(errorDocs?: string): Reporter {
  return new Reporter(
    openSecrets((secret) => sendCommand("add-mask", secret)),
    errorDocs,
  )
    .on("line", (text, kind) => {
      if (kind === "alert") sendCommand("error", text, { title: "Production is at risk" });
      else if (kind === "warning") sendCommand("warning", text);
      else print(text);
    })
    .on("groupStart", (title) => sendCommand("group", title))
    .on("groupEnd", () => sendCommand("endgroup"));
}
