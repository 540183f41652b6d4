# Stands once, as .github/workflows/bean-review.yml in the repository acme/workflows.
name: bean-review
on: workflow_call
jobs:
  review:
    runs-on: ubuntu-latest
    steps:
      - uses: OWNER/bean-review@v1
