# shellcheck shell=bash
# Sourced by each script: stops at errors, and works from the project's root.
set -euo pipefail
cd "$(dirname "${BASH_SOURCE[0]}")/.."

cores=$(getconf _NPROCESSORS_ONLN)

# configure PRESET: prints nothing unless it fails. CMakePresets.json has all settings.
configure() {
  local log
  log=$(cmake --preset "$1" 2>&1) || { echo "$log" >&2 && return 1; }
}

# build PRESET [OPTION…]
build() {
  configure "$1"
  cmake --build --parallel "$cores" --preset "$@"
}

build_web() {
  build wasm
  node scripts/bundle.mjs
}

# The page with its manual. The npm package has only the page, so that installing it needs no MkDocs.
build_site() {
  if ! scripts/setup manual; then
    echo "The playground works without these, but it then has no manual." >&2
    build_web
    return
  fi
  build_web
  # Silent unless it fails. With --quiet, strict mode would let warnings pass.
  local log
  log=$(mkdocs build 2>&1) || { echo "$log" >&2 && return 1; }
}
