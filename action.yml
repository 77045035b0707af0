runs:
  using: node24
  main: dist/action.js
