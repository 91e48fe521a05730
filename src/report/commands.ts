/** What the help says of each command, and what a headline calls it and its success. */
export const COMMANDS = {
  init: { help: "Write a workflow for this repository", subject: "Set-up", done: "Set up" },
  auto: { help: "Choose from the GitHub event", subject: "Run", done: "Done" },
  deploy: { help: "Deploy a preview of the branch", subject: "Preview", done: "Done" },
  promote: { help: "Release the checked-out commit to production", subject: "Production release", done: "Done" },
  teardown: { help: "Remove the branch's preview", subject: "Teardown", done: "Teardown finished" },
  rollback: { help: "Return production to the previous healthy release", subject: "Rollback", done: "Done" },
  sweep: {
    help: "Remove previews whose pull request is closed or whose branch is gone",
    subject: "Sweep",
    done: "Sweep finished",
  },
  env: { help: "Sync variables and nothing else", subject: "Variable sync", done: "Variables synced" },
  purge: { help: "Ask production to clear its cache", subject: "Cache purge", done: "Cache purged" },
  status: {
    help: "Show what is live in production and in each preview",
    subject: "Status check",
    done: "What is live",
  },
  logs: { help: "Show an app's build, runtime or HTTP log", subject: "Reading the log", done: "End of the log" },
  metrics: { help: "Show CPU, memory, requests, errors and latency", subject: "Reading the metrics", done: "Metrics" },
  releases: { help: "List an app's releases, and which is live", subject: "Listing the releases", done: "Releases" },
  restart: { help: "Start an app afresh, with no build", subject: "Restart", done: "Restarted" },
  pause: { help: "Stop an app until it is resumed or deployed", subject: "Pause", done: "Paused" },
  resume: { help: "Start a paused app again", subject: "Resume", done: "Running" },
  reset: { help: "Empty a preview's database, then migrate and seed it", subject: "Reset", done: "Preview reset" },
  backups: {
    help: "List production's backups and the restored copies",
    subject: "Listing the backups",
    done: "Backups",
  },
  restore: {
    help: "Restore a backup beside production, or discard the copies",
    subject: "Restore",
    done: "Restored beside production",
  },
  members: { help: "List or change the workspace's members", subject: "Member sync", done: "Members" },
  doctor: { help: "Check the token, the project and the permissions", subject: "Set-up check", done: "Set-up checked" },
  connect: { help: "Link the project to this repository", subject: "Connecting", done: "Repository connected" },
  disconnect: {
    help: "Unlink the project from its repository",
    subject: "Disconnecting",
    done: "Repository disconnected",
  },
} as const;

export type Command = keyof typeof COMMANDS;
