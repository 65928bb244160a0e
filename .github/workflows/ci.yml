name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

concurrency:
  group: ${{ github.workflow }}-${{ github.ref }}
  cancel-in-progress: true

jobs:
  test:
    runs-on: ubuntu-24.04
    timeout-minutes: 45
    container:
      image: debian:12
      # The launcher's tests leave orphans on purpose, and something must reap them.
      options: --init --shm-size=1g
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 22
      - uses: azure/setup-kubectl@v4
        with:
          version: v1.34.3
      - uses: actions/cache@v4
        with:
          path: |
            /root/.m2
            ~/.m2
            ~/.npm
          key: libraries-${{ hashFiles('**/pom.xml', 'map-ui/package-lock.json') }}
          restore-keys: libraries-
      - run: .ci/run
      - if: failure()
        uses: actions/upload-artifact@v4
        with:
          name: logs
          path: |
            */target/*-reports
            target/*.log
            */target/*.log
            system-tests/target/logs
