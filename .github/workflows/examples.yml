# Runs the committed bundle as users do: no node_modules, and a checkout of one commit that kept no credentials.
name: Examples

on:
  pull_request:
  merge_group:
  push:
    branches: [main]

permissions:
  contents: read

jobs:
  demo:
    runs-on: ubuntu-latest
    timeout-minutes: 10
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      - run: npm run demo

  list:
    runs-on: ubuntu-latest
    outputs:
      folders: ${{ steps.list.outputs.folders }}
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      - id: list
        run: echo "folders=$(dirname examples/*/pipegate.yml | jq -Rnc '[inputs]')" >> "$GITHUB_OUTPUT"

  action:
    needs: list
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest]
        folder: ${{ fromJSON(needs.list.outputs.folders) }}
        include:
          - { os: macos-latest, folder: examples/olo }
          - { os: windows-latest, folder: examples/olo }
    runs-on: ${{ matrix.os }}
    timeout-minutes: 10
    permissions:
      contents: read
      pull-requests: write
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      - id: check
        uses: ./
        with:
          command: check
          working-directory: ${{ matrix.folder }}
          comment: false
      - id: plan
        uses: ./
        with:
          command: plan
          working-directory: ${{ matrix.folder }}
          comment: ${{ matrix.os == 'ubuntu-latest' }}
      - name: Both steps set their outputs
        if: steps.check.outputs.ok != 'true' || steps.check.outputs.targets == '[]' || steps.plan.outputs.ok != 'true'
        run: exit 1
