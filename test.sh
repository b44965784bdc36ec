#!/usr/bin/env bash
# Installs what is missing, builds everything and runs every test. Arguments go to ctest.
set -euo pipefail
cd "$(dirname "$0")"

tools/install-packages packaging/build-packages.txt packaging/test-packages.txt
cmake -S . -B build -G Ninja -DSWARF_TESTS=ON -DSWARF_WARNINGS_AS_ERRORS="${SWARF_WARNINGS_AS_ERRORS:-OFF}"
cmake --build build --parallel "$(nproc)"
# Verbose, so that a skipped test shows.
ctest --test-dir build --verbose --parallel "$(nproc)" "$@"
