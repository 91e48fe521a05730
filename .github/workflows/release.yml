# Publishing a release such as v1.2.0 moves the tag v1 to it. To go back, run this by hand with an earlier version.
name: Release
on:
  release:
    types: [released]
  workflow_dispatch:
    inputs:
      version:
        description: The version tag that the major tag should point to
        required: true

permissions:
  contents: read

concurrency:
  group: release

env:
  VERSION: ${{ inputs.version || github.event.release.tag_name }}

jobs:
  check:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@3d3c42e5aac5ba805825da76410c181273ba90b1 # v7.0.1
        with:
          ref: refs/tags/${{ env.VERSION }}
          persist-credentials: false
      - uses: actions/setup-node@249970729cb0ef3589644e2896645e5dc5ba9c38 # v6.5.0
        with:
          node-version: 24
      - run: test "$VERSION" = "v$(node -p 'require("./package.json").version')"
      - run: npm ci && npm run check:dist && npm test

  # Apart from the job above, so that no dependency runs beside the token that can write.
  move-major-tag:
    needs: check
    runs-on: ubuntu-latest
    permissions:
      contents: write
    steps:
      - uses: actions/checkout@3d3c42e5aac5ba805825da76410c181273ba90b1 # v7.0.1
        with:
          ref: refs/tags/${{ env.VERSION }}
          persist-credentials: true # the push below
      # One forced push, so that the tag is never missing.
      - run: git push --force origin "HEAD:refs/tags/${VERSION%%.*}"
