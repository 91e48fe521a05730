#!/usr/bin/env bash
# `npm run test:runner`. Every start of act opens a socket to a public address, so these tests get a network of their own.
set -euo pipefail
cd "$(dirname "$0")/.."

problems=()
has() { command -v "$1" >/dev/null; }
has act || problems+=("act is not on the PATH. Install it from conda-forge.")
# act starts an action with the first Node.js on the PATH, whatever action.yml asks for.
[[ $(node --version) == v24.* ]] || problems+=("The first node on the PATH is $(node --version). Put Node.js 24 before it.")
has unshare || problems+=("unshare is not on the PATH. It comes with util-linux, on Linux only.")
has ip || problems+=("ip is not on the PATH. Install iproute2.")
has curl || problems+=("curl is not on the PATH. Install it.")
[ "$(id -u)" = 0 ] || problems+=("Making a network namespace needs root. Run: sudo env \"PATH=\$PATH\" npm run test:runner")
if [ ${#problems[@]} -gt 0 ]; then
  echo "The runner tests cannot start. CONTRIBUTING.md says how to set them up." >&2
  printf -- '- %s\n' "${problems[@]}" >&2
  exit 1
fi

# act ends no orphans, but they all end with the first process of a PID namespace. The shell stays on to reap them.
# The default config loader would leave a folder in node_modules that only root can write to.
exec unshare --net --pid --mount-proc --kill-child bash -c 'ip link set lo up && "$@"; exit $?' - \
  node node_modules/vitest/vitest.mjs run --mode runner --configLoader native "$@"
