#!/bin/sh
# Usage: setup.sh LIST...
# Installs the packages of the lists that this machine lacks. Without apt it only names them.
set -eu

has() {
    command -v "$1" >/dev/null 2>&1
}

# A probe finds the thing however it was installed.
passes() {
    case $1 in
    command) has "$2" ;;
    module) "${PKG_CONFIG:-pkg-config}" --exists "$2" 2>/dev/null ;;
    header) echo "#include <$2>" | ${CC:-cc} -E - >/dev/null 2>&1 ;;
    *) false ;;
    esac
}

is_installed() {
    [ "$(dpkg-query -W -f '${db:Status-Status}' "$1" 2>/dev/null)" = installed ]
}

# Prints "package purpose" for each of a list that is missing.
find_missing() {
    while read -r package probe name purpose; do
        case $package in '' | '#'*) continue ;; esac
        passes "$probe" "$name" || is_installed "$package" || printf '%-26s %s\n' "$package" "$purpose"
    done <"$1"
}

give_up() {
    printf 'setup: %s\n%s\n' "$1" "$missing" >&2
    exit 1
}

as_root() {
    if [ "$(id -u)" -eq 0 ]; then "$@"; else sudo "$@"; fi
}

missing=$(for list; do find_missing "$list"; done)
if [ -z "$missing" ]; then
    echo "setup: nothing is missing"
    exit 0
fi
has apt-get || give_up "install these, named here as on Debian, and run make again:"
[ "$(id -u)" -eq 0 ] || has sudo || give_up "there is no sudo; as root, apt-get install these:"

# shellcheck disable=SC2046 # one argument a package
set -- $(echo "$missing" | cut -d' ' -f1)
echo "setup: installing $*"
# One unreachable third-party source fails the update, though the install may well succeed.
as_root apt-get update -qq || true
as_root env DEBIAN_FRONTEND=noninteractive apt-get install -y --no-install-recommends "$@" ||
    give_up "apt-get could not install these:"
