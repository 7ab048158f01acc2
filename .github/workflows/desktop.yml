name: Desktop

on:
  push:
    branches: [main]
    tags: ['v*']
  pull_request:
  workflow_dispatch:

permissions:
  contents: read

jobs:
  checks:
    runs-on: ubuntu-24.04
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with: { node-version: 20, cache: npm }
      - run: sudo apt-get update && sudo apt-get install -y --no-install-recommends 7zip qpdf age
      - run: .ci/run

  tests:
    strategy:
      fail-fast: false
      matrix:
        os: [windows-latest, macos-latest]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with: { node-version: 24, cache: npm }
      - run: npm test

  installer:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-24.04, windows-latest, macos-latest]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with: { node-version: 24, cache: npm }
      - run: npm run dist
        env:
          # Signing is ad hoc and uses no secret, and a Mac will not start the app without it.
          CSC_FOR_PULL_REQUEST: true

      - name: Install and start the deb
        if: runner.os == 'Linux'
        run: |
          sudo apt-get update
          sudo apt-get install -y ./release/*.deb xvfb
          xvfb-run -a node scripts/smoke.js /opt/Rolecast/rolecast-desktop

      - name: Install and start the Windows app
        if: runner.os == 'Windows'
        run: |
          $folder = Join-Path $env:RUNNER_TEMP Rolecast
          Start-Process (Get-Item release/Rolecast-*-win-x64.exe).FullName -ArgumentList '/S', '/currentuser', "/D=$folder" -Wait
          node scripts/smoke.js (Join-Path $folder Rolecast.exe)

      - name: Install and start the Mac app
        if: runner.os == 'macOS'
        run: |
          hdiutil attach release/Rolecast-*-mac-arm64.dmg -nobrowse -mountpoint "$RUNNER_TEMP/image"
          ditto "$RUNNER_TEMP/image/Rolecast.app" "$RUNNER_TEMP/Rolecast.app"
          node scripts/smoke.js "$RUNNER_TEMP/Rolecast.app/Contents/MacOS/Rolecast"

      - uses: actions/upload-artifact@v4
        with:
          name: rolecast-${{ runner.os }}
          path: |
            release/*.deb
            release/*.exe
            release/*.dmg
          if-no-files-found: error
