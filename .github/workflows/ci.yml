name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  test:
    runs-on: ubuntu-latest
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-python@v5
        with:
          python-version: "3.11"
          cache: pip
          cache-dependency-path: constraints.txt
      - name: Install LEMON
        run: sudo apt-get update -qq && sudo apt-get install -y -qq liblemon-dev
      - name: Lint, test and gate on the counter baseline
        run: bash .ci/run
