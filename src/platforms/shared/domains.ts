import { BranchlineError } from "../../errors/error.js";

export function domainNotAdded(platform: string, domain: string): BranchlineError {
  return new BranchlineError("PLATFORM_UNAVAILABLE", {
    summary: `${platform} does not list the domain ${domain}.`,
    why: "It was added, or was there when the run began.",
    fix: "Run it again.",
  });
}
