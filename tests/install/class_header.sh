# FlexLexer.h is installed where compilers look, and never in the place of flex's.

make_here() {
    make -s -C "$ROOT" -o all BUILD="$BUILD" "$@"
}

# header_used INCLUDE_FOLDER...: the last FlexLexer.h that a compiler with only those folders reads.
header_used() {
    mkdir -p library
    : >library/iostream
    echo '#include <FlexLexer.h>' | g++ -xc++ -nostdinc $(printf ' -I%s' "$@" library) -M - |
        tr ' ' '\n' | grep FlexLexer.h | tail -n 1
}

test_the_installed_header_is_ours_only_where_flexs_is_missing() {
    make_here install PREFIX="$PWD/prefix"
    mkdir flex
    : >flex/FlexLexer.h
    equal "$(header_used prefix/include)" prefix/include/mylex/FlexLexer.h
    equal "$(header_used prefix/include flex)" flex/FlexLexer.h
}

test_another_header_is_neither_replaced_nor_removed() {
    mkdir -p prefix/include
    echo theirs >prefix/include/FlexLexer.h
    make_here install PREFIX="$PWD/prefix"
    make_here uninstall PREFIX="$PWD/prefix"
    equal "$(cat prefix/include/FlexLexer.h)" theirs
}

test_under_usr_it_leaves_room_for_debians_package() {
    make_here install DESTDIR="$PWD/stage" PREFIX=/usr
    test -f "stage/usr/include/$($CC -print-multiarch)/FlexLexer.h"
    [ -z "$($CC -print-multiarch)" ] || test ! -e stage/usr/include/FlexLexer.h
}
