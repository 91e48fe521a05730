# Runs the end-to-end tests against the preview's address.
name: Deploy and test
on:
  pull_request:
    types: [opened, reopened, synchronize, closed]
  push:
    branches: [main]

permissions:
  contents: read
  pull-requests: write
  deployments: write

concurrency:
  group: deploy-${{ github.event.pull_request.number || github.ref }}

jobs:
  deploy:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v7
      - id: branchline
        uses: OWNER/branchline@v1
        with:
          platform: railway
          token: ${{ secrets.RAILWAY_API_TOKEN }}
      - if: >-
          fromJSON(steps.branchline.outputs.result).command == 'deploy' &&
          contains(fromJSON('["deployed", "unchanged"]'), steps.branchline.outputs.outcome)
        env:
          BASE_URL: ${{ steps.branchline.outputs.url }}
        run: npm ci && npm run test:e2e
