# Promotes a commit of `main` once the workflow named Test has passed on it.
name: Release
# A fork's pull request cannot reach the token, since the job runs only after a push to `main`.
on: # zizmor: ignore[dangerous-triggers]
  workflow_run:
    workflows: [Test]
    types: [completed]
    branches: [main]

permissions:
  contents: read
  pull-requests: write
  deployments: write

jobs:
  promote:
    if: github.event.workflow_run.conclusion == 'success' && github.event.workflow_run.event == 'push'
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v7
        with:
          # By default this event checks out the branch's tip, which may be untested.
          ref: ${{ github.event.workflow_run.head_sha }}
          persist-credentials: false
      - uses: OWNER/branchline@v1
        with:
          platform: railway
          token: ${{ secrets.RAILWAY_API_TOKEN }}
          production-branch: main
          command: promote
