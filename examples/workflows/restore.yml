# Start it from the Actions tab, and follow docs/recovery.md. The job summary lists the backups and the copy.
name: Restore
on:
  workflow_dispatch:
    inputs:
      from:
        description: A backup's id or name, or a time such as 2026-03-01T09:30:00Z. Leave it empty for the latest backup.
        required: false
      accept-loss:
        description: Accept that Railway deletes the backups that are newer.
        type: boolean
        default: false
      discard:
        description: Remove the restored copies instead.
        type: boolean
        default: false

permissions:
  contents: read
  deployments: write # so that two restores take turns

jobs:
  restore:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      - uses: OWNER/branchline@v1
        with:
          platform: railway
          token: ${{ secrets.RAILWAY_API_TOKEN }}
          command: backups
      - uses: OWNER/branchline@v1
        with:
          platform: railway
          token: ${{ secrets.RAILWAY_API_TOKEN }}
          command: restore
          from: ${{ inputs.from }}
          yes: ${{ inputs.accept-loss }}
          discard: ${{ inputs.discard }}
          timeout: 1h
