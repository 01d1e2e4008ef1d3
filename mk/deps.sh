#!/bin/sh
# deps.sh PACKAGE...: installs those of the Debian packages that are missing.
set -e

if ! command -v apt-get >/dev/null; then
    echo "This is not a Debian system. Install its equivalents of: $*" >&2
    exit 1
fi

missing=
for package; do
    dpkg-query -W -f='${db:Status-Status}\n' "$package" 2>/dev/null | grep -qx installed ||
        missing="$missing $package"
done
[ -n "$missing" ] || exit 0

as_root=
[ "$(id -u)" -eq 0 ] || as_root=sudo
$as_root apt-get update
$as_root env DEBIAN_FRONTEND=noninteractive apt-get install -y --no-install-recommends $missing
