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
    timeout-minutes: 30
    env:
      # The runner's image has both browsers. Its AppArmor profile lets only Chrome use a sandbox.
      CHROMIUM: /usr/bin/google-chrome
      FIREFOX: /usr/bin/firefox
    steps:
      - uses: actions/checkout@v6
      - uses: actions/setup-node@v6
        with:
          node-version: 20
          cache: npm
      - run: rustup toolchain install "$(cat .rust-version)" --profile minimal --component clippy,rustfmt --target wasm32-unknown-unknown
      - run: rustup default "$(cat .rust-version)"
      - uses: Swatinem/rust-cache@v2
      - run: bash .ci/run
      - run: npm run release -- --verify
      - uses: actions/upload-artifact@v7
        with:
          name: extensions
          path: dist/*.zip
