name: Release
on:
  release:
    types: [released]
permissions:
  contents: write
jobs:
  move-major-tag:
    runs-on: ubuntu-latest
    env:
      TAG: ${{ github.event.release.tag_name }}
    steps:
      - uses: actions/checkout@v5
      - name: Check that the tag is the package's version
        run: test "$TAG" = "v$(node -p 'require("./package.json").version')"
      - name: Point the major tag at this release
        run: git push --force origin "HEAD:refs/tags/${TAG%%.*}"
