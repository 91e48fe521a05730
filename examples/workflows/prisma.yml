# Prisma Compute with no stored secret. Link the repository once: in its checkout, with PRISMA_SERVICE_TOKEN
# set, run `branchline connect`.
name: Deploy
on:
  pull_request:
    types: [opened, reopened, synchronize, closed]
  push:
    branches: [main]
  workflow_dispatch:

permissions:
  contents: read
  id-token: write
  pull-requests: write
  deployments: write

jobs:
  deploy:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      # Prisma 8's command line needs Node.js 22.18 or later.
      - uses: actions/setup-node@249970729cb0ef3589644e2896645e5dc5ba9c38 # v6.5.0
        with:
          node-version: 24
          package-manager-cache: false
      - uses: oven-sh/setup-bun@v2
        with:
          no-cache: true
      - uses: OWNER/branchline@v1
        with:
          platform: prisma
          production-branch: main
          promote-on: push
          database: true
          pre-deploy-command: npx prisma db migrate --db "$DIRECT_URL"
          seed-command: npm run seed
