# Runs the end-to-end tests against the preview's address.
name: Deploy and test
on:
  pull_request:
    types: [opened, reopened, synchronize, closed]
  push:
    branches: [main]
  workflow_dispatch:

permissions:
  contents: read
  pull-requests: write
  deployments: write

jobs:
  deploy:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      - id: branchline
        uses: OWNER/branchline@v1
        with:
          platform: railway
          token: ${{ secrets.RAILWAY_API_TOKEN }}
          production-branch: main
          promote-on: push
      - if: >-
          fromJSON(steps.branchline.outputs.result).command == 'deploy' &&
          contains(fromJSON('["deployed", "unchanged"]'), steps.branchline.outputs.outcome)
        env:
          BASE_URL: ${{ steps.branchline.outputs.url }}
        run: npm ci && npm run test:e2e
