# Two apps on one preview. Only those that changed are deployed.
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
        with:
          platform: railway
          token: ${{ secrets.RAILWAY_API_TOKEN }}
          production-branch: main
          promote-on: push
          apps: |
            api:
              path: apps/api
              health-path: /health
              start-command: npm start --workspace apps/api
              env: CORS_ORIGIN={{apps.web.url}}
            web:
              path: apps/web
              needs: [api]
              start-command: npm start --workspace apps/web
              env: API_URL={{apps.api.url}}
