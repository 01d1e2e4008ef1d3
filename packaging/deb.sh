#!/bin/sh
# deb.sh TREE PACKAGE VERSION FOLDER: packs a tree that was installed with PREFIX=/usr.
#
# Debian keeps the libraries of flex and bison in /usr/lib/TRIPLET, and ours are in /usr/lib, so
# the packages can be installed side by side.
set -e
tree=$1 package=$2 version=$3 folder=$4
architecture=${DEB_HOST_ARCH:-$(dpkg --print-architecture)}
maintainer=${DEB_MAINTAINER:-The mylex and myyacc authors <authors@mylex-myyacc.example>}
umask 022

# The manual keeps its layout, so that its links work.
manual=$tree/usr/share/doc/$package
mkdir -p "$tree/DEBIAN" "$manual/docs"
cp -R README.md LICENSE examples "$manual"
cp docs/*.md "$manual/docs"
{ cat LICENSE; echo; cat mylex/unicode/NOTICE; } >"$manual/copyright"
gzip -9n >"$manual/changelog.gz" <<END
$package ($version) unstable; urgency=medium

  * Version $version.

 -- $maintainer  $(date -Ru -d "@${SOURCE_DATE_EPOCH:-$(date +%s)}")
END
find "$tree" -path "$tree/usr/bin/*" -exec "${STRIP:-strip}" -R .comment -R .note {} +
gzip -9n "$tree"/usr/share/man/man1/*.1
(cd "$tree" && find usr -type f -exec md5sum {} + | sort -k 2 >DEBIAN/md5sums)
chmod -R u=rwX,go=rX "$tree"

cat >"$tree/DEBIAN/control" <<END
Package: $package
Version: $version
Architecture: $architecture
Maintainer: $maintainer
Installed-Size: $(du -sk "$tree/usr" | cut -f1)
Depends: libc6
Section: devel
Priority: optional
Description: scanner and parser generators that replace flex and bison
 mylex and myyacc read unchanged lex, flex, yacc and bison specifications and
 write C. To switch a build over, put the folder that
 "myyacc --print-compat-dir" prints at the front of PATH.
END

archive=$folder/${package}_${version}_$architecture.deb
dpkg-deb --root-owner-group --build "$tree" "$archive" >/dev/null
echo "$archive"
