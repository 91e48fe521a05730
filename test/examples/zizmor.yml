# For the workflows that users copy. Our own are held to .github/zizmor.yml.
rules:
  unpinned-uses:
    config:
      policies:
        # Users follow a major tag on purpose, since nobody would update a commit that was copied from a page.
        OWNER/branchline: ref-pin
        actions/checkout: ref-pin
        oven-sh/setup-bun: ref-pin
  # Every pull request's preview needs the platform's token, so a first workflow keeps it in a repository secret.
  # protected.yml shows the setup with environments. zizmor cannot allow a secret by its name.
  secrets-outside-env:
    disable: true
