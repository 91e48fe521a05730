# An image is built once for each tree of files, and deployed by digest. When the merge has the same files as the
# pull request's last run, production gets the very image that was previewed. Railway must be able to pull it: make
# the package public, or give the service credentials for the registry.
name: Deploy
on:
  pull_request:
    types: [opened, reopened, synchronize, closed]
  push:
    branches: [main]
  workflow_dispatch:

permissions:
  contents: read
  packages: write
  pull-requests: write
  deployments: write

jobs:
  deploy:
    # A fork may not push images, and a merge is promoted by its push.
    if: >-
      github.event_name != 'pull_request' ||
      (github.event.pull_request.head.repo.full_name == github.repository && !github.event.pull_request.merged)
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      - id: image
        if: github.event.action != 'closed'
        env:
          REGISTRY_TOKEN: ${{ github.token }}
        run: |
          name="ghcr.io/${GITHUB_REPOSITORY,,}"
          tag="$name:$(git rev-parse 'HEAD^{tree}')"
          docker login ghcr.io --username "$GITHUB_ACTOR" --password-stdin <<< "$REGISTRY_TOKEN"
          docker buildx imagetools inspect "$tag" > /dev/null 2>&1 || docker buildx build --push --tag "$tag" .
          digest=$(docker buildx imagetools inspect "$tag" --format '{{json .Manifest}}' | jq -r .digest)
          echo "reference=$name@$digest" >> "$GITHUB_OUTPUT"
      - uses: OWNER/branchline@v1
        with:
          platform: railway
          token: ${{ secrets.RAILWAY_API_TOKEN }}
          production-branch: main
          promote-on: push
          image: ${{ steps.image.outputs.reference }}
