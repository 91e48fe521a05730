# Reviewers run `/branchline deploy` and the other commands from a comment, and `branchline/preview` can be required.
name: Deploy
on:
  pull_request:
    types: [opened, reopened, synchronize, closed]
  issue_comment:
    types: [created]
  merge_group:
  push:
    branches: [main]
  workflow_dispatch:

permissions:
  contents: read
  pull-requests: write
  deployments: write
  statuses: write

jobs:
  deploy:
    # This only saves a runner. Branchline skips other comments by itself.
    if: github.event_name != 'issue_comment' || contains(github.event.comment.body, '/branchline')
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      - uses: OWNER/branchline@v1
        with:
          platform: railway
          token: ${{ secrets.RAILWAY_API_TOKEN }}
          production-branch: main
          promote-on: push
          commit-status: true
