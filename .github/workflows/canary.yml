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
      - uses: actions/checkout@3d3c42e5aac5ba805825da76410c181273ba90b1 # v7.0.1
        with:
          persist-credentials: false
      - uses: actions/setup-node@249970729cb0ef3589644e2896645e5dc5ba9c38 # v6.5.0
        with:
          node-version: 24
      - if: matrix.platform == 'prisma'
        uses: oven-sh/setup-bun@0c5077e51419868618aeaa5fe8019c62421857d6 # v2.2.0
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
      - uses: actions/checkout@3d3c42e5aac5ba805825da76410c181273ba90b1 # v7.0.1
        with:
          persist-credentials: false
      - uses: actions/setup-node@249970729cb0ef3589644e2896645e5dc5ba9c38 # v6.5.0
        with:
          node-version: 24
      - run: npm ci --ignore-scripts
      - env:
          RAILWAY_API_TOKEN: ${{ secrets.CANARY_RAILWAY_API_TOKEN }}
        run: npx tsx scripts/check-railway-schema.ts --live
