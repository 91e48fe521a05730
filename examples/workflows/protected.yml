# A reviewer approves each release. Give the GitHub environment `production` required reviewers, limit it to `main`,
# and store each environment's own secrets in it.
name: Deploy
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
    environment:
      # Everything but a pull request can reach production, a manual run too.
      name: ${{ github.event_name == 'pull_request' && 'preview' || 'production' }}
      # Branchline records the release itself, so the job needs no Deployment of its own.
      deployment: false
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      - uses: OWNER/branchline@v1
        env:
          STRIPE_KEY: ${{ secrets.STRIPE_KEY }}
        with:
          platform: railway
          token: ${{ secrets.RAILWAY_API_TOKEN }}
          production-branch: main
          # Without this, the merge's `closed` run would promote unapproved, with the preview's secrets.
          promote-on: push
          env: STRIPE_KEY
