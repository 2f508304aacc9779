#!/usr/bin/env bash
# Gradescope runs this once, as root and with a network. It builds all that submissions share.
set -euo pipefail
root=${AUTOGRADER:-/autograder}
export PATH="${HOME:-/root}/.cargo/bin:$PATH" GRADER_CACHE_DIR=${GRADER_CACHE_DIR:-$root/cache}
grader=$root/source/grader

chmod +x "$grader"
if ! "$grader" --version; then
  needed=$(grep -aoE 'GLIBC_[0-9]+\.[0-9]+' "$grader" | sort -V | tail -n 1) || true
  present=$(getconf GNU_LIBC_VERSION 2>/dev/null) || present="no glibc"
  echo "This image cannot run the grader, most likely because its C library is too old:" >&2
  echo "the grader needs glibc ${needed#GLIBC_}, and the image has $present." >&2
  echo "Choose a newer base image, or build the grader and the bundle on an older Linux." >&2
  exit 1
fi

wanted=()
command -v cc >/dev/null || wanted+=(gcc)
command -v cargo >/dev/null || command -v curl >/dev/null || wanted+=(curl ca-certificates)
if ((${#wanted[@]})); then
  if command -v apt-get >/dev/null; then
    apt-get update
    apt-get install --yes --no-install-recommends "${wanted[@]}" libc6-dev
  elif installer=$(command -v dnf microdnf yum | head -n 1); [[ $installer ]]; then
    "$installer" install -y "${wanted[@]}" glibc-devel
  else
    echo "This image lacks ${wanted[*]}, and has no apt-get, dnf or yum. Choose another." >&2
    exit 1
  fi
fi
if ! command -v cargo >/dev/null; then
  curl --proto '=https' --tlsv1.2 -sSf https://sh.rustup.rs |
    sh -s -- -y --profile minimal --default-toolchain stable
fi

# This grades the reference just as submissions will be, so a sandbox that cannot work fails now.
cd "$root/source/course"
../grader verify @OPTIONS@
