# A job for .gitlab-ci.yml.
bean-review:
  image: node:24
  script:
    - npm install --global --allow-git=all "git+https://github.com/OWNER/bean-review.git#v1"
    - bean-review --format gitlab --fail-on never > code-quality.json
    - if [ -n "$CI_MERGE_REQUEST_DIFF_BASE_SHA" ]; then bean-review --diff "$CI_MERGE_REQUEST_DIFF_BASE_SHA"; fi
  variables:
    GIT_DEPTH: 0 # --diff needs the merge base
  rules:
    - if: $CI_PIPELINE_SOURCE == "merge_request_event"
    - if: $CI_COMMIT_BRANCH == $CI_DEFAULT_BRANCH
  artifacts:
    when: always
    reports:
      codequality: code-quality.json
