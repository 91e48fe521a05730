# Tests every pull request, a fork's too, against a real deploy inside the job. It needs no account and no secret.
name: Try the pull request
on: pull_request

permissions:
  contents: read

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
          # The address is of no use outside this job, so it gets no comment and no Deployment.
          github-token: ""
          smoke-command: curl --fail "$BRANCHLINE_URL/health"
