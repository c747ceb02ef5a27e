# Runs all tests and the lint, on Debian 12 with Node 20. For the branch main, pages.yml calls this.
name: Test

on:
  pull_request:
  workflow_call:
  workflow_dispatch:

permissions:
  contents: read

jobs:
  test:
    runs-on: ubuntu-latest
    timeout-minutes: 60
    container:
      image: node:20-bookworm
      # The browsers need more shared memory than Docker gives, and leave processes to reap.
      options: --shm-size=2g --init
    steps:
      - uses: actions/checkout@v6
        with:
          persist-credentials: false
      # For actionlint and PySMT. The scripts install all else with apt and npm.
      - uses: mamba-org/setup-micromamba@v3
        with:
          init-shell: none
      # Firefox refuses to run as root in the runner's home folder.
      - run: HOME=/root .ci/run
