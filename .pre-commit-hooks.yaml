- id: bean-review
  name: bean-review
  description: Finds calls to Spring @Bean methods that bypass the container.
  entry: bean-review
  language: node
  types: [java]
  # One process reads the repository once, and two cannot fix the same file at a time.
  require_serial: true
