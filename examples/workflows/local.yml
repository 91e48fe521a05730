# Tests every pull request, a fork's too, against a real deploy inside the job. It needs no account and no secret.
name: Try the pull request
on: pull_request

permissions:
  contents: read
  pull-requests: read
  deployments: write

jobs:
  try:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      - uses: OWNER/branchline@v1
        with:
          platform: local
          # The address is of no use outside this job.
          comment: false
          smoke-command: curl --fail "$BRANCHLINE_URL/health"
