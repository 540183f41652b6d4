# bean-review, with its findings in code scanning too.
name: bean-review
on: [pull_request, merge_group]
permissions:
  contents: read
  pull-requests: write
  checks: write
  security-events: write
  actions: read # for the upload, in a private repository
concurrency:
  group: bean-review-${{ github.event.pull_request.number || github.ref }}
  cancel-in-progress: true
jobs:
  review:
    runs-on: ubuntu-latest
    steps:
      - uses: OWNER/bean-review@v1
        with:
          exclude: '**/src/test/**'
          fail-on: never
          sarif-file: bean-review.sarif
      # A merge group's branch may be gone before its upload is processed.
      - if: github.event_name == 'pull_request'
        uses: github/codeql-action/upload-sarif@v4
        with:
          sarif_file: bean-review.sarif
          # The lines are those of the head, and the default is the merge commit.
          # Add no checkout to this job: with one, the upload ignores `sha`.
          ref: refs/pull/${{ github.event.pull_request.number }}/head
          sha: ${{ github.event.pull_request.head.sha }}
