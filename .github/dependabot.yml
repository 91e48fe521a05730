version: 2
updates:
  - package-ecosystem: github-actions
    directory: /
    schedule:
      interval: monthly
    cooldown:
      default-days: 7
  - package-ecosystem: npm
    directory: /
    schedule:
      interval: weekly
    cooldown:
      default-days: 7
    groups:
      minor:
        update-types: [minor, patch]
    ignore:
      # The types follow the runner's Node.js, which action.yml names.
      - dependency-name: "@types/node"
        update-types: [version-update:semver-major]
      # TypeScript 7 crashes ncc.
      - dependency-name: typescript
        update-types: [version-update:semver-major]
