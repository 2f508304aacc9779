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
      - name: Install Rust
        id: rust
        run: |
          rustup update stable
          echo "version=$(rustc --version | cut -d ' ' -f 2)" >> "$GITHUB_OUTPUT"
      - uses: actions/cache/restore@v4
        id: cache
        with:
          path: |
            ~/.cargo/registry
            target
          key: cargo-${{ steps.rust.outputs.version }}-${{ env.CASES }}-${{ hashFiles('Cargo.lock') }}
      - name: Test
        shell: bash
        run: cargo test --test public -- $CASES | tee report.txt
      # The plain cache action saves only when all steps pass.
      - uses: actions/cache/save@v4
        if: always() && steps.cache.outputs.cache-hit != 'true'
        with:
          path: |
            ~/.cargo/registry
            target
          key: ${{ steps.cache.outputs.cache-primary-key }}
      - name: Summarise
        if: always()
        run: sed 's/^/    /' report.txt >> "$GITHUB_STEP_SUMMARY"
