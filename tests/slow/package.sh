# The Debian package, as Debian's own checker sees it.

test_lintian_finds_no_error() {
    package=$(make -s -C "$ROOT" BUILD="$BUILD" deb PACKAGE_FOLDER="$PWD")
    lintian --fail-on error "$package"
}
