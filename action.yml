# Written by `npm run generate` from src/config/inputs/definition.ts.
name: Branchline
description: Preview every pull request on Railway, Prisma Compute or Partiri, and promote the merge to production.
branding:
  icon: git-branch
  color: green
inputs:
  platform:
    description: "`railway`, `prisma`, `partiri`, `local`. Unset: the one whose token variable is set; with none, the CLI takes `local`."
  token:
    description: "The platform's token. Unset: one of `RAILWAY_API_TOKEN`, `RAILWAY_TOKEN`, `PRISMA_SERVICE_TOKEN`, `PARTIRI_API_KEY`, or OIDC."
  api-url:
    description: The origin of the platform's API. HTTPS, or HTTP on loopback.
  github-token:
    description: Writes the comment and the Deployments.
    default: ${{ github.token }}
  command:
    description: "`auto`, `deploy`, `promote`, `teardown`, `rollback`, `sweep`, `env`, `purge`, `status`, `logs`, `metrics`, `releases`, `restart`, `pause`, `resume`, `reset`, `rehearse`, `backup`, `backups`, `restore`, `members`, `doctor`, `connect`, `disconnect`."
    default: auto
  project:
    description: "The project's id, name or Railway dashboard URL. Unset: it is found by earlier runs or by name."
  app:
    description: "The app's id or name. Unset: the one named like the package, or the only one."
  path:
    description: The app's folder.
    default: "."
  apps:
    description: "Several apps: a YAML map of name to `needs` and any per-app input."
  watch:
    description: Globs of other files that count as the app's content, one a line, from the workspace. `../` starts at `path`.
  type:
    description: "`web`, or `worker`: no address, and healthy while it keeps running. Unset: it is detected."
  image:
    description: Deploy this image instead of the source.
  branch:
    description: "The branch whose preview to act on. Unset: the event's or checkout's."
  pr:
    description: "The pull request to act on. Unset: the event's."
  production-branch:
    description: "The branch that goes to production. Unset: the repository's default."
  promote-on:
    description: "`push`: a merge's `closed` event is skipped, and its push promotes. `any`: whichever comes first."
    default: any
  production-environment:
    description: "Railway: the environment that merges go to. Unset: `production`."
  base-environment:
    description: "Railway: the environment that a preview copies. Unset: the project's PR base."
  env:
    description: Variables, as dotenv text or a JSON object. A bare `KEY` takes the step's environment variable.
  env-preview:
    description: As `env`, for previews only.
  env-production:
    description: As `env`, for production only.
  env-fork:
    description: As `env`. These are the only declared variables that a fork's preview gets.
  env-file:
    description: Files of variables, one a line. `{role}` stands for `preview` or `production`.
  env-prune:
    description: Remove variables that Branchline set earlier and that are no longer declared.
    default: "false"
  build-command:
    description: "Builds the app. Unset: it is detected."
  pre-deploy-command:
    description: Runs after the build and before the start, such as a migration.
  seed-command:
    description: Fills a preview's database, once. Runs after `pre-deploy-command`, and never in production.
  migrations:
    description: Globs of the app's migration files, one a line, as in `watch`. A pull request that changes one is rehearsed.
  start-command:
    description: "Starts the app. Unset: it is detected."
  port:
    description: The port that the app listens on.
  region:
    description: Where the app runs, by the platform's name for it.
  settings:
    description: "YAML: `replicas`, `cpu`, `memory`, `sleep`, `restart-policy`, `cron`, `dockerfile`, `domain`. `preview` and `production` hold overrides."
  health-path:
    description: "A path that must answer 2xx. Unset: `/` is checked, following its redirects."
  smoke-command:
    description: Runs in the app's folder with `BRANCHLINE_URL` set. A non-zero exit means unhealthy.
  pages:
    description: Paths to open in a browser, one a line. `sitemap` adds those in `/sitemap.xml`. A broken page fails the release.
  page-baseline:
    description: "The address that a preview's `pages` are compared with, or `none`. Unset: production's."
  timeout:
    description: How long the run may take.
    default: 20m
  health-timeout:
    description: How long a started release may take to become healthy.
    default: 2m
  bake-time:
    description: "How long a new production release is watched. Unset: `5s`, or `health-timeout` if that is shorter."
  max-error-rate:
    description: Such as `5%`. Roll back when more of visitors' requests than this fail during `bake-time`.
  database:
    description: "Prisma: give each preview a database of its own. `local`: give one to production too."
    default: "false"
  allow-paid-previews:
    description: "Partiri: accept that each preview is charged for a month."
    default: "false"
  backup:
    description: Back up production's data before a promote.
    default: "false"
  purge:
    description: YAML `{ url, tags, paths }`, posted after a healthy promote or rollback.
  purge-token:
    description: The bearer token for `purge`.
  label:
    description: Preview only pull requests with this label.
  fork-previews:
    description: "Railway: let someone with write access approve one commit of a fork for a preview."
    default: "false"
  retention:
    description: Keep a closed pull request's preview this long; `sweep` then removes it.
    default: 0s
  ttl:
    description: "`sweep` removes any preview that has had no deploy for this long."
  to:
    description: "A deployment id or commit: where `rollback` goes, or whose log `logs` shows. Unset: the previous healthy release, or the live one."
  hold:
    description: "`rollback`: keep later merges out of production until a promote has `force`."
    default: "false"
  log:
    description: "`logs`: `build`, `runtime` or `http`."
    default: runtime
  lines:
    description: "`logs`: how many of each app's last lines to show."
    default: "100"
  since:
    description: "`logs`, `metrics`: a duration such as `15m`, or a time. Unset: `metrics` shows the last hour."
  filter:
    description: "`logs`: show only the lines that contain this text, ignoring case."
  follow:
    description: "`logs`: go on showing new lines."
    default: "false"
  from:
    description: "`restore`: a backup's id or name, or a time with its zone. Unset: the latest backup."
  discard:
    description: "`restore`: remove the restored copies instead."
    default: "false"
  members:
    description: "`members`: a YAML map of email to `admin`, `member`, `viewer` or `none`, which removes."
  comment:
    description: Keep a comment on the pull request.
    default: "true"
  commit-status:
    description: "Post the status `branchline/preview` on the pull request's head. It needs `statuses: write`."
    default: "false"
  note:
    description: Markdown for the comment, with references filled in.
  dry-run:
    description: Show the plan and change nothing.
    default: "false"
  force:
    description: Deploy even if nothing changed, if the commit was rolled back, or if production is on hold.
    default: "false"
  "yes":
    description: Accept the downtime, charge or other change that a `CONFIRMATION_REQUIRED` names.
    default: "false"
outputs:
  outcome:
    description: "`deployed`, `promoted`, `unchanged`, `rolled-back`, `removed`, `planned`, `skipped`, `ok` or `failed`."
  url:
    description: The app's address; with `apps`, the first one's.
  urls:
    description: A JSON object of app name to address.
  deployment-id:
    description: The platform's id for the release; with `apps`, the first one's.
  error-code:
    description: The error's code, or empty.
  report-path:
    description: The HTML report of `pages`, or empty.
  result:
    description: "The whole report as JSON: what the CLI prints with `--json`."
runs:
  using: node24
  main: dist/index.js
  post: dist/post.js
