# Copy this to .github/workflows/. Set the repository variables FORMFACTOR_URL, where formfactor
# is cloned from, and FORMFACTOR_REF, a commit of it: another version may ask other cases.
name: conformance

on: [push, pull_request]

permissions:
  contents: read

jobs:
  verify:
    runs-on: ubuntu-latest
    timeout-minutes: 20
    steps:
      - uses: actions/checkout@v4

      - uses: actions/setup-java@v4
        with:
          distribution: temurin
          java-version: 17

      - name: Build formfactor
        env:
          URL: ${{ vars.FORMFACTOR_URL }}
          REF: ${{ vars.FORMFACTOR_REF }}
        run: |
          git clone "$URL" "$RUNNER_TEMP/formfactor"
          git -C "$RUNNER_TEMP/formfactor" checkout "$REF"
          "$RUNNER_TEMP/formfactor/formfactor" --version

      # Build your program here, and put its command and limits below.
      - name: Verify
        run: >
          "$RUNNER_TEMP/formfactor/formfactor" verify --exec 'python3 subject.py'
          --quantity radial,dipole --max-n 5 --min-answered 0.5 --report-dir formfactor-report

      - uses: actions/upload-artifact@v4
        if: always()
        with:
          name: formfactor-report
          path: formfactor-report
