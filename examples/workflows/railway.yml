# Previews and production on Railway, where each preview starts an empty Postgres of its own.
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
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      - uses: OWNER/branchline@v1
        env:
          SESSION_SECRET: ${{ secrets.SESSION_SECRET }}
        with:
          platform: railway
          token: ${{ secrets.RAILWAY_API_TOKEN }}
          production-branch: main
          promote-on: push
          health-path: /health
          backup: true
          env: |
            DATABASE_URL={{Postgres.DATABASE_URL}}
            SESSION_SECRET
          env-preview: LOG_LEVEL=debug
