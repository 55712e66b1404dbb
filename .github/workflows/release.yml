name: Release

on:
  push:
    tags: ['v*']

permissions:
  contents: write

jobs:
  release:
    runs-on: ubuntu-latest
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-java@v4
        with:
          distribution: temurin
          java-version: 17
          cache: maven
      - run: mvn verify --batch-mode --no-transfer-progress -Plint
      - name: Attach the jar to the release
        env:
          GH_TOKEN: ${{ github.token }}
        run: |
          version=${GITHUB_REF_NAME#v}
          test "$(java -jar target/corestar.jar --version)" = "CoreStar $version"
          cp target/corestar.jar "corestar-$version.jar"
          awk '/^## /{sections++; next} sections == 1' CHANGELOG.md > notes.md
          gh release view "$GITHUB_REF_NAME" > /dev/null ||
            gh release create "$GITHUB_REF_NAME" --title "CoreStar $version" --notes-file notes.md
          gh release upload "$GITHUB_REF_NAME" "corestar-$version.jar" --clobber
