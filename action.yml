name: bean-review
description: Finds calls to Spring @Bean methods that bypass the container, and suggests the fix.
author: The bean-review authors

branding:
  icon: git-pull-request
  color: green

# Defaults stand in the code, since one here would hide the key in .bean-review.yml.
inputs:
  github-token:
    description: The token that reads the pull request and posts the review and the check run.
    default: ${{ github.token }}
  include:
    description: Globs of the files to report on, one to a line or separated by commas. Empty means all.
  exclude:
    description: Globs of the files not to report on. They still serve as evidence.
  rules:
    description: Levels of rules, as id=off, id=notice, id=warning or id=error, one to a line or separated by commas.
  spring-boot:
    description: The version of Spring Boot, such as '3.5', for modules whose build does not settle it.
  report:
    description: Either new, for findings that the change introduces or touches, or all, for every finding in the changed files. The default is new.
  suggestions:
    description: Either likely, to also suggest a fix for which something could not be checked, or safe, to show such a fix only as a diff. The default is likely.
  fail-on:
    description: The lowest level that fails the step. One of error, warning, notice or never. The default is error.
  fail-on-partial:
    description: Whether to fail the step and the check run when a file or a part of the change could not be analysed. The default is false.
  max-comments:
    description: The most review comments to have on a pull request. Further findings go to the summary. The default is 30.
  fix-branch:
    description: Whether to put the fixes on a branch of the Action's own when one of them lies outside the diff, and link to a pull request for it. Needs the contents write permission. The default is false.
  resolve-threads:
    description: Whether to resolve a thread with replies once its finding is fixed. Needs the contents write permission. The default is false.
  check-name:
    description: The name of the check run, to tell two steps apart. The default is bean-review.
  dry-run:
    description: Whether to print the review in the log instead of posting anything. The default is false.
  sarif-file:
    description: A path to write the findings to as SARIF 2.1.0, for upload to code scanning. On a push it has those of the whole repository.

outputs:
  findings:
    description: The number of findings that were reported.
  fixable:
    description: How many of those have a safe fix.
  report-file:
    description: The path of a JSON file with the findings.
  patch-file:
    description: The path of a patch with the fixes that the review offers. Empty if there is none.

runs:
  using: node24
  main: dist/action/index.js
