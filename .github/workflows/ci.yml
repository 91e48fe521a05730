name: CI
on:
  pull_request:
  push:
    branches: [main]

permissions:
  contents: read

concurrency:
  group: ci-${{ github.event.pull_request.number || github.sha }}
  cancel-in-progress: true

jobs:
  linux:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v7
      - uses: actions/setup-node@v6
        with:
          node-version: 20
          cache: npm
      - run: bash .ci/run

  others:
    strategy:
      fail-fast: false
      matrix:
        os: [macos-latest, windows-latest]
    runs-on: ${{ matrix.os }}
    steps:
      - uses: actions/checkout@v7
      - uses: actions/setup-node@v6
        with:
          node-version: 24
          cache: npm
      - run: npm ci
      - run: npm run check:dist
      - run: npm test

  action:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest, macos-latest, windows-latest]
    runs-on: ${{ matrix.os }}
    defaults:
      run:
        shell: bash
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      - id: preview
        uses: ./
        with:
          platform: local
          command: deploy
          branch: ci
          path: examples/app
          health-path: /health
          github-token: ""
      - env:
          URL: ${{ steps.preview.outputs.url }}
        run: curl --fail "$URL/health"
      - uses: ./
        with:
          platform: local
          command: teardown
          branch: ci
          path: examples/app
          github-token: ""
      - env:
          URL: ${{ steps.preview.outputs.url }}
        run: if curl --fail "$URL/health"; then exit 1; fi
