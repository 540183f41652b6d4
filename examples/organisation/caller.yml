# Stands in each repository, as .github/workflows/bean-review.yml.
name: bean-review
on: [pull_request, merge_group]
permissions:
  contents: read
  pull-requests: write
  checks: write
concurrency:
  group: bean-review-${{ github.event.pull_request.number || github.ref }}
  cancel-in-progress: true
jobs:
  spring:
    uses: acme/workflows/.github/workflows/bean-review.yml@main
