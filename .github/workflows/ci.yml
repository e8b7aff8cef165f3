name: CI

on:
  push:
    branches: [main]
  pull_request:
    paths-ignore: ['definitions/**']

permissions:
  contents: read

jobs:
  run:
    runs-on: ubuntu-latest
    # Debian has Chromium as a plain package.
    container: node:20-bookworm
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v4
      - run: git config --global --add safe.directory "$PWD"
      - run: .ci/run
