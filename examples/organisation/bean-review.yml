# Stands at the root of a repository, as .bean-review.yml.
# yaml-language-server: $schema=https://raw.githubusercontent.com/OWNER/bean-review/v1/settings.schema.json
spring-boot: 3.5 # for modules whose parent POM is in a private registry
exclude:
  - legacy/
  - '**/generated/**'
fail-on: warning
fail-on-partial: true
