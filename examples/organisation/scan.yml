# Keeps code scanning's alerts for the default branch up to date.
name: bean-review scan
on:
  schedule:
    - cron: '17 5 * * 1'
  workflow_dispatch:
  push:
    branches: [main]
permissions:
  contents: read
  checks: write
  security-events: write
  actions: read # for the upload, in a private repository
jobs:
  scan:
    runs-on: ubuntu-latest
    steps:
      - uses: OWNER/bean-review@v1
        with:
          fail-on: never # older findings are alerts, and fail no run
          sarif-file: bean-review.sarif
      - uses: github/codeql-action/upload-sarif@v4
        with:
          sarif_file: bean-review.sarif
