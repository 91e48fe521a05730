# Partiri charges a month for each preview, so only pull requests with the label get one.
name: Deploy
on:
  pull_request:
    types: [opened, reopened, synchronize, closed, labeled, unlabeled]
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
          platform: partiri
          token: ${{ secrets.PARTIRI_API_KEY }}
          production-branch: main
          promote-on: push
          allow-paid-previews: true
          label: preview
