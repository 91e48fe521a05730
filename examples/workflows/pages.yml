# Opens the site's pages in a browser, shows the reviewer which have changed, and adds the team's own note.
name: Deploy
on:
  pull_request:
    types: [opened, reopened, synchronize, closed]
  push:
    branches: [main]

permissions:
  contents: read
  pull-requests: write
  deployments: write

jobs:
  deploy:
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
          promote-on: push
          app: shop
          pages: |
            /
            /cart
            sitemap
          note: "[Sign in]({{apps.shop.url}}/login) as **demo**"
