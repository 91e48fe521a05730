# Partiri charges a month for each preview, so only pull requests with the label get one.
name: Deploy
on:
  pull_request:
    types: [opened, reopened, synchronize, closed, labeled, unlabeled]
  push:
    branches: [main]

permissions:
  contents: read
  pull-requests: write
  deployments: write

concurrency:
  # A new run cancels the one that is waiting in its group, so other labels, which deploy nothing, get a group apart.
  group: deploy-${{ github.event.pull_request.number || github.ref }}-${{ (github.event.label.name || 'preview') == 'preview' }}

jobs:
  deploy:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v7
      - uses: OWNER/branchline@v1
        with:
          platform: partiri
          token: ${{ secrets.PARTIRI_API_KEY }}
          allow-paid-previews: true
          label: preview
