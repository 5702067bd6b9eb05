name: Native launcher

on:
  push:
    branches: ["**"]
  pull_request:
  workflow_dispatch:
  workflow_call:

permissions:
  contents: read

jobs:
  native:
    strategy:
      fail-fast: false
      matrix:
        # An executable needs at least the glibc that it was built on, hence no ubuntu-latest.
        os: [ubuntu-24.04, macos-latest]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 60
    steps:
      - uses: actions/checkout@v7
      - uses: graalvm/setup-graalvm@v1
        with:
          distribution: graalvm-community
          # Must equal graalvm.version in pom.xml: Truffle checks that it does.
          java-version: "25.0.1"
          cache: maven
          github-token: ${{ secrets.GITHUB_TOKEN }}
      - run: ./tagalong native
      - if: failure()
        run: cat component/target/build.log
      - run: .ci/test-launcher launcher/target/tagalong
      - uses: actions/upload-artifact@v7
        with:
          name: native-${{ matrix.os }}
          path: component/target/tagalong-native-*.tar.gz
          if-no-files-found: error
