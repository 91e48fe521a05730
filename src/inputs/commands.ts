export const COMMANDS = {
  auto: "Choose from the GitHub event",
  deploy: "Deploy a preview of the branch",
  promote: "Release the checked-out commit to production",
  teardown: "Remove the branch's preview",
  rollback: "Return production to the previous healthy release",
  sweep: "Remove previews whose pull request is closed or whose branch is gone",
  env: "Sync variables and nothing else",
  purge: "Ask production to clear its cache",
  status: "Show what is live in production and in each preview",
  doctor: "Check the token, the project and the permissions",
  connect: "Link the project to this repository",
  disconnect: "Unlink the project from its repository",
} as const;

export type Command = keyof typeof COMMANDS;
