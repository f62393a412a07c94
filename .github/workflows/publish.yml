# Tests the lab, publishes it on GitHub Pages, and attaches its packages to a release.
# docs/teachers.md says how to switch this on in a fork.
name: Publish

on:
  push:
    branches: [main]
  pull_request:
  workflow_dispatch:

permissions:
  contents: read

concurrency:
  group: publish-${{ github.ref }}

jobs:
  test:
    runs-on: ubuntu-latest
    timeout-minutes: 60
    # As root on Debian, .ci/run installs the browsers and peers that the tests drive.
    container:
      image: golang:1.26-bookworm
      options: --shm-size=2g
    steps:
      - uses: actions/checkout@v5
        with:
          persist-credentials: false
      - uses: actions/setup-node@v5
        with:
          node-version: 20
      # Firefox refuses to run as root in a home folder that another user owns.
      - run: HOME=/root bash .ci/run
      # The browser tests ran on these very files.
      - uses: actions/upload-artifact@v5
        with:
          name: dist
          path: dist
          if-no-files-found: error

  pages:
    needs: test
    if: github.event_name != 'pull_request' && github.ref == 'refs/heads/main'
    runs-on: ubuntu-latest
    permissions:
      pages: write
      id-token: write
    environment:
      name: github-pages
      url: ${{ steps.deploy.outputs.page_url }}
    steps:
      - uses: actions/download-artifact@v5
        with:
          name: dist
      - uses: actions/upload-pages-artifact@v4
        with:
          path: site
      - id: deploy
        uses: actions/deploy-pages@v4

  release:
    needs: test
    if: github.event_name != 'pull_request' && github.ref == 'refs/heads/main'
    runs-on: ubuntu-latest
    permissions:
      contents: write
    steps:
      - uses: actions/download-artifact@v5
        with:
          name: dist
      - name: Attach the single file and the zips
        env:
          GH_TOKEN: ${{ github.token }}
          GH_REPO: ${{ github.repository }}
        run: |
          gh release create "build-$GITHUB_RUN_NUMBER.$GITHUB_RUN_ATTEMPT" \
            --target "$GITHUB_SHA" \
            --notes "The lab as one file, as a site to host, and as a SCORM package." \
            pixelwave.html pixelwave-site.zip pixelwave-scorm.zip
