# Tries Branchline on each live platform whose secret is set. CONTRIBUTING.md says how to set one up, and what it costs.
name: Canary
on:
  schedule:
    - cron: "43 5 * * 1"
  workflow_dispatch:

permissions:
  contents: read

concurrency:
  group: canary

jobs:
  # A job's `if` cannot read secrets. With this, an untried platform shows as skipped rather than as green.
  configured:
    runs-on: ubuntu-latest
    outputs:
      platforms: ${{ steps.find.outputs.platforms }}
    steps:
      - id: find
        env:
          HAS_SECRET: >-
            { "railway": ${{ secrets.CANARY_RAILWAY_API_TOKEN != '' }},
            "prisma": ${{ secrets.CANARY_PRISMA_SERVICE_TOKEN != '' }},
            "partiri": ${{ secrets.CANARY_PARTIRI_API_KEY != '' }} }
        run: echo "platforms=$(jq -c 'map_values(select(.)) | keys' <<< "$HAS_SECRET")" >> "$GITHUB_OUTPUT"

  life:
    needs: configured
    if: needs.configured.outputs.platforms != '[]'
    strategy:
      fail-fast: false
      matrix:
        platform: ${{ fromJSON(needs.configured.outputs.platforms) }}
    runs-on: ubuntu-latest
    timeout-minutes: 90
    permissions:
      contents: write # the branches under canary/
      deployments: write
      pull-requests: read
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      - uses: actions/setup-node@v6
        with:
          node-version: 24
      - if: matrix.platform == 'prisma'
        uses: oven-sh/setup-bun@v2
      - env:
          PLATFORM: ${{ matrix.platform }}
          GITHUB_TOKEN: ${{ github.token }}
          RAILWAY_API_TOKEN: ${{ matrix.platform == 'railway' && secrets.CANARY_RAILWAY_API_TOKEN || '' }}
          PRISMA_SERVICE_TOKEN: ${{ matrix.platform == 'prisma' && secrets.CANARY_PRISMA_SERVICE_TOKEN || '' }}
          PARTIRI_API_KEY: ${{ matrix.platform == 'partiri' && secrets.CANARY_PARTIRI_API_KEY || '' }}
          REGION: ${{ matrix.platform == 'partiri' && vars.CANARY_PARTIRI_REGION || '' }}
        run: node scripts/canary.mjs "$PLATFORM" --allow-paid-previews --region "$REGION"

  railway-schema:
    needs: configured
    if: contains(fromJSON(needs.configured.outputs.platforms), 'railway')
    runs-on: ubuntu-latest
    timeout-minutes: 10
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      - uses: actions/setup-node@v6
        with:
          node-version: 24
      - run: npm ci --ignore-scripts
      - env:
          RAILWAY_API_TOKEN: ${{ secrets.CANARY_RAILWAY_API_TOKEN }}
        run: npx tsx scripts/check-railway-schema.ts --live
