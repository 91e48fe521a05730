rules:
  secrets-outside-env:
    ignore:
      # No pull request starts it, and one job must see all three secrets to tell which platforms are set up.
      - canary.yml
