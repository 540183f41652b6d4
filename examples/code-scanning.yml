# bean-review with a checkout, and its findings in code scanning too.
name: bean-review
on: [pull_request, merge_group]
permissions:
  contents: read
  pull-requests: write
  checks: write
  security-events: write
concurrency:
  group: bean-review-${{ github.ref }}
  cancel-in-progress: true
jobs:
  review:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v5
      - uses: OWNER/bean-review@v1
        with:
          exclude: '**/src/test/**'
          fail-on: never
          sarif-file: bean-review.sarif
      - uses: github/codeql-action/upload-sarif@v4
        with:
          sarif_file: bean-review.sarif
