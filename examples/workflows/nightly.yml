# Removes the previews that no close event reached, warns if production is behind, and clears production's cache.
name: Nightly
on:
  schedule:
    - cron: "17 3 * * *"

permissions: {}

jobs:
  sweep:
    runs-on: ubuntu-latest
    permissions:
      contents: read # which branches still exist
      pull-requests: write # the comment of a removed preview
      deployments: write # and its Deployments
    steps:
      - uses: OWNER/branchline@v1
        with:
          platform: railway
          token: ${{ secrets.RAILWAY_API_TOKEN }}
          production-branch: main
          command: sweep
          ttl: 14d
  purge:
    runs-on: ubuntu-latest
    permissions:
      deployments: read # the project that earlier runs used
    steps:
      - uses: OWNER/branchline@v1
        with:
          platform: railway
          token: ${{ secrets.RAILWAY_API_TOKEN }}
          production-branch: main
          command: purge
          purge: "{ url: /api/purge, tags: [products], paths: [/] }"
          purge-token: ${{ secrets.PURGE_TOKEN }}
