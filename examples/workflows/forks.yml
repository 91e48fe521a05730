# Someone with write access approves one commit of a fork, which is then previewed with none of the team's secrets.
name: Deploy
on:
  pull_request:
    types: [opened, reopened, synchronize, closed]
  issue_comment:
    types: [created]
  push:
    branches: [main]
  # The sweep removes the previews of forks that were closed without a merge.
  schedule:
    - cron: "17 3 * * *"
  workflow_dispatch:

permissions:
  contents: read
  pull-requests: write
  deployments: write
  statuses: write

jobs:
  deploy:
    runs-on: ubuntu-latest
    steps:
      # A comment's run has your secrets, so give this step no `ref`. Branchline fetches the fork's commit itself.
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      - uses: OWNER/branchline@v1
        env:
          PAYMENTS_KEY: ${{ secrets.PAYMENTS_KEY }}
        with:
          platform: railway
          token: ${{ secrets.RAILWAY_API_TOKEN }}
          production-branch: main
          promote-on: push
          commit-status: true
          fork-previews: true
          # A fork's code can read every unsealed variable of this environment.
          base-environment: previews
          env: PAYMENTS_KEY
          env-fork: PAYMENTS_KEY=none
