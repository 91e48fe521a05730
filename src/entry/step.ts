// What the action's step and its post step share.

import * as core from "@actions/core";
import { Reporter } from "../report/reporter.js";
import { openSecrets } from "./process.js";

export function openReporter({
  errorDocs,
  alertTitle = "Production is at risk",
}: {
  errorDocs?: string;
  alertTitle?: string;
}): Reporter {
  return new Reporter(openSecrets(core.setSecret), errorDocs)
    .on("line", (text, kind) => {
      if (kind === "alert") core.error(text, { title: alertTitle });
      else if (kind === "warning") core.warning(text);
      else core.info(text);
    })
    .on("groupStart", core.startGroup)
    .on("groupEnd", core.endGroup);
}
