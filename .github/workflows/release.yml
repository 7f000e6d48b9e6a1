name: Release

# A tag makes a draft release with the downloads. Started by hand, the workflow only builds and tries them.
on:
  push:
    tags: ["v*"]
  workflow_dispatch:

permissions:
  contents: read

defaults:
  run:
    shell: bash

jobs:
  download:
    strategy:
      fail-fast: false
      matrix:
        include:
          - { system: linux-x64, runner: ubuntu-24.04 }
          - { system: linux-arm64, runner: ubuntu-24.04-arm }
          - { system: windows-x64, runner: windows-2025 }
          - { system: macos-arm64, runner: macos-15 }
          - { system: macos-x64, runner: macos-15-intel }
    name: ${{ matrix.system }}
    runs-on: ${{ matrix.runner }}
    timeout-minutes: 20
    steps:
      - uses: actions/checkout@v4
        with:
          persist-credentials: false
      - uses: actions/setup-java@v4
        with:
          distribution: temurin
          java-version: 17
      - name: Find the C++ runtime that HiGHS needs
        if: runner.os == 'Windows'
        shell: pwsh
        run: |
          $vswhere = "${env:ProgramFiles(x86)}\Microsoft Visual Studio\Installer\vswhere.exe"
          $found = & $vswhere -latest -find 'VC\Redist\MSVC\*\x64\Microsoft.VC*.CRT\msvcp140.dll'
          $newest = $found | Get-Item | Sort-Object { $_.VersionInfo.FileVersionRaw } | Select-Object -Last 1
          if ($newest.VersionInfo.FileVersionRaw -lt [version]'14.44') { throw 'Visual C++ 14.44 or later is needed.' }
          "VC_RUNTIME=$($newest.DirectoryName)" >> $env:GITHUB_ENV
      - name: Build
        run: mvn -B -ntp -pl download -am -Dmaven.test.skip ${VC_RUNTIME:+"-Dvc.runtime=$VC_RUNTIME"} package
      - name: Unpack it elsewhere, and solve an example without the JDK
        run: |
          archive=$(ls "$PWD"/download/target/tieline-*-${{ matrix.system }}.*)
          mkdir "$RUNNER_TEMP/Año nuevo"
          cd "$RUNNER_TEMP/Año nuevo"
          if [ "$RUNNER_OS" = Windows ]; then unzip -q "$archive"; script=tieline.cmd; else tar xzf "$archive"; script=tieline; fi
          cd tieline-*
          JAVA_HOME=nowhere "bin/$script" solve examples/central-america --tolerance 0 | grep -F 7,316,630.14
      - uses: actions/upload-artifact@v4
        with:
          name: ${{ matrix.system }}
          path: download/target/tieline-*-${{ matrix.system }}.*
          if-no-files-found: error
          compression-level: 0

  draft:
    if: github.ref_type == 'tag'
    needs: download
    runs-on: ubuntu-24.04
    timeout-minutes: 10
    permissions:
      contents: write
    steps:
      - uses: actions/download-artifact@v4
        with:
          merge-multiple: true
      - name: Make a draft release
        env:
          GH_TOKEN: ${{ github.token }}
          GH_REPO: ${{ github.repository }}
        run: |
          sha256sum tieline-* >SHA256SUMS
          gh release create "$GITHUB_REF_NAME" --draft --verify-tag --generate-notes tieline-* SHA256SUMS
