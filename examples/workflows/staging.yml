# Every merge goes to the Railway environment `staging`, and then to production. The pull request's comment shows both.
# To approve each release, give the GitHub environment `production` required reviewers.
name: Deploy
on:
  pull_request:
    types: [opened, reopened, synchronize, closed]
  push:
    branches: [main]
  workflow_dispatch:

permissions: {}

jobs:
  preview-or-staging:
    runs-on: ubuntu-latest
    permissions:
      contents: read
      pull-requests: write
      deployments: write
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
          production-environment: staging
          base-environment: staging

  production:
    needs: preview-or-staging
    if: github.event_name != 'pull_request' && github.ref == 'refs/heads/main'
    runs-on: ubuntu-latest
    permissions:
      contents: read
      pull-requests: write
      deployments: write
    environment:
      name: production
      deployment: false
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
