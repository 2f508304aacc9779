#!/usr/bin/env bash
# Gradescope runs this once, as root and with a network. It builds all that submissions share.
set -euo pipefail
root=${AUTOGRADER:-/autograder}
export PATH="$HOME/.cargo/bin:$PATH" GRADER_CACHE_DIR=${GRADER_CACHE_DIR:-$root/cache}

chmod +x "$root/source/grader"
"$root/source/grader" --version || {
  echo "This image cannot run the grader. Choose a newer base image, or bundle on an older Linux." >&2
  exit 1
}
if ! command -v cc >/dev/null || ! command -v curl >/dev/null; then
  apt-get update
  apt-get install --yes --no-install-recommends gcc libc6-dev curl ca-certificates
fi
if ! command -v cargo >/dev/null; then
  curl --proto '=https' --tlsv1.2 -sSf https://sh.rustup.rs |
    sh -s -- -y --profile minimal --default-toolchain @RUST@
fi

# This runs only the staff's own code, and an image is not built where submissions run.
cd "$root/source/course"
../grader verify --no-sandbox @ASSIGNMENTS@
