# Tags the version in package.json, and moves its major tag. Start it from the Actions tab.
name: Release

on: workflow_dispatch

permissions:
  contents: read

concurrency: release

defaults:
  run:
    shell: bash

jobs:
  test:
    runs-on: ubuntu-latest
    timeout-minutes: 45
    steps:
      - name: This is the default branch
        env:
          BRANCH: ${{ github.event.repository.default_branch }}
        run: |
          if [ "$GITHUB_REF" != "refs/heads/$BRANCH" ]; then
            echo "::error::Release from $BRANCH, not from $GITHUB_REF."
            exit 1
          fi
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      - uses: actions/setup-node@v6
        with:
          node-version: 24
      - run: npm ci --ignore-scripts
      - name: The committed bundle and schemas are up to date
        run: |
          npm run bundle
          if [ -n "$(git status --porcelain -- dist schemas)" ]; then
            git status --short -- dist schemas
            echo "::error::dist/ or schemas/ is stale. Run npm run bundle and commit the result."
            exit 1
          fi
      - run: npm test

  # A job of its own, so that no dependency runs beside the token that can push.
  tag:
    needs: test
    runs-on: ubuntu-latest
    timeout-minutes: 5
    permissions:
      contents: write
    steps:
      - uses: actions/checkout@v7
      - name: Tag the version, and move the major tag
        run: |
          refuse() { echo "::error::$1"; exit 1; }
          tag="v$(node -p 'require("./package.json").version')"
          major="${tag%%.*}"
          [[ "$tag" =~ ^v[0-9]+\.[0-9]+\.[0-9]+$ ]] || refuse "$tag is not a version such as v1.2.3."

          released="$(git ls-remote --tags --refs origin "refs/tags/$major.*" | sed 's|.*refs/tags/||; /-/d')"
          if grep -qxF "$tag" <<< "$released"; then refuse "$tag exists. Raise the version in package.json."; fi
          latest="$(printf '%s\n' "$released" "$tag" | sort -V | tail -n 1)"
          [ "$latest" = "$tag" ] || refuse "$latest is newer than $tag, so $major would move back."

          git push --atomic origin "HEAD:refs/tags/$tag" "+HEAD:refs/tags/$major"
