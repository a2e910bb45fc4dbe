name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  ci:
    runs-on: ubuntu-latest
    # The scripts install Debian 12's packages, and the linters' findings depend on their versions.
    container: debian:12
    timeout-minutes: 90
    steps:
      # Without git, the checkout would be no repository, and scripts/lint could not list its files.
      - run: apt-get update && apt-get install -y git
      - uses: actions/checkout@v4
      - run: git config --global --add safe.directory "$PWD"
      - run: .ci/run
