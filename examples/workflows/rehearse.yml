# Rehearses the migrations of every pull request, a fork's too. It needs no account and no secret.
name: Rehearse the migration
on:
  pull_request:
    paths: ["db/migrations/**"]

permissions:
  contents: read

jobs:
  rehearse:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      - uses: OWNER/branchline@v1
        with:
          command: rehearse
          migrations: db/migrations/**
          pre-deploy-command: npm run migrate
          seed-command: npm run seed
          smoke-command: curl --fail "$BRANCHLINE_URL/orders"
