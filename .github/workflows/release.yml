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
        # GitHub refuses the workflow's token a ref whose workflow files are on no branch's tip.
        run: |
          git push --force origin "HEAD:refs/tags/${TAG%%.*}" || {
            echo "::error::If .github/workflows has changed since $TAG, push the tag from a clone: git push --force origin $TAG^{}:refs/tags/${TAG%%.*}"
            exit 1
          }
