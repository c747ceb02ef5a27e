# shellcheck shell=bash
# Sourced by each script: stops at errors, and works from the project's root.
set -euo pipefail
cd "$(dirname "${BASH_SOURCE[0]}")/.."

cores=$(getconf _NPROCESSORS_ONLN)

# configure_with CMAKE-COMMAND FOLDER [OPTION…]: prints nothing unless it fails.
configure_with() {
  local configure=$1 folder=$2 log
  shift 2
  # shellcheck disable=SC2086  # The command may be two words.
  log=$($configure -S . -B "$folder" -G Ninja "$@" 2>&1) || { echo "$log" >&2 && return 1; }
}

build_with() {
  configure_with "$@"
  cmake --build "$2" --parallel "$cores"
}

build_web() {
  # Debian's em++ finds its own Node modules only through NODE_PATH.
  NODE_PATH=${NODE_PATH:+$NODE_PATH:}/usr/share/nodejs build_with "emcmake cmake" build/wasm
  node scripts/bundle.mjs
}

# The page with its manual. The npm package has only the page, so that installing it needs no MkDocs.
build_site() {
  build_web
  # Silent unless it fails. With --quiet, strict mode would let warnings pass.
  local log
  log=$(mkdocs build 2>&1) || { echo "$log" >&2 && return 1; }
}
