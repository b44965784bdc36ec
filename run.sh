#!/usr/bin/env bash
# Installs what is missing, builds Swarf and opens its window. Arguments go to the program.
set -euo pipefail
root=$(cd "$(dirname "$0")" && pwd)

"$root/tools/install-packages" "$root/packaging/build-packages.txt"
# A build that test.sh has configured stays as it is.
[[ -f $root/build/build.ninja ]] || cmake -S "$root" -B "$root/build" -G Ninja -DSWARF_TESTS=OFF
cmake --build "$root/build" --parallel "$(nproc)" --target swarf swarf-cli

if [[ -n ${DISPLAY:-}${WAYLAND_DISPLAY:-} ]]; then
    exec "$root/build/bin/swarf" "$@"
fi

card=$root/build/example-route-card.pdf
"$root/build/bin/swarf-cli" route-card "$root/resources/examples/1-idler-stud.json" -o "$card" --db "$root/build/example.db" >/dev/null
echo "There is no display, so the window cannot open. An example's route card is in $card"
