- id: pipegate
  name: pipegate check
  description: Validate pipelines and configs against their runtime's rules and contracts.
  # The committed bundle needs nothing but Node, so there is no environment to build.
  language: script
  entry: dist/cli.js check
  # A registry, a schema or a deletion can break a file that the commit does not touch.
  pass_filenames: false
  always_run: true
