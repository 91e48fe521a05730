# Start it from the Actions tab.
name: Roll back
on:
  workflow_dispatch:
    inputs:
      to:
        description: A deployment id or commit. Leave it empty for the previous healthy release.
        required: false
      hold:
        description: Keep later merges out until a promote has `force`.
        type: boolean
        default: false
      despite-migration:
        description: Go back even across a migration that was rehearsed as unsafe.
        type: boolean
        default: false

permissions:
  contents: read
  pull-requests: write
  deployments: write

jobs:
  rollback:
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
          command: rollback
          to: ${{ inputs.to }}
          hold: ${{ inputs.hold }}
          yes: ${{ inputs.despite-migration }}
