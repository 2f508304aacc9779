# Runs the public cases on each push, and shows the report in the job's summary.
name: Public cases

on: [push, workflow_dispatch]

permissions:
  contents: read

env:
  # The assignment that is due, such as "bvm::". Empty runs them all.
  CASES: ""

jobs:
  test:
    runs-on: ubuntu-latest
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v4
      - run: rustup update stable
      - uses: actions/cache@v4
        with:
          path: |
            ~/.cargo/registry
            target
          key: cargo-${{ hashFiles('Cargo.lock') }}
      - name: Test
        shell: bash
        run: cargo test --test public -- $CASES | tee report.txt
      - name: Summarise
        if: always()
        run: sed 's/^/    /' report.txt >> "$GITHUB_STEP_SUMMARY"
