# Commits the safe fixes to the pull request through autofix.ci, which also serves forks.
name: autofix.ci # the app accepts no other name
on: pull_request
permissions:
  contents: read
  pull-requests: read
jobs:
  fix:
    runs-on: ubuntu-latest
    steps:
      # The patch is made for the head, and the default is the merge commit.
      - uses: actions/checkout@v6
        with:
          ref: ${{ github.event.pull_request.head.sha }}
      - id: review
        uses: OWNER/bean-review@v1
        with:
          suggestions: safe # nobody reads these before they are committed
          dry-run: true
          fail-on: never
      - if: steps.review.outputs.patch-file != ''
        run: git apply "$PATCH"
        env:
          PATCH: ${{ steps.review.outputs.patch-file }}
      - uses: autofix-ci/action@v1
