# Builds of the whole source from nothing.

. "$ROOT/tests/install/install.sh"

# The archive goes through git, so this also shows that a clone lacks nothing.
test_the_source_archive_builds_and_installs_with_the_users_flags() {
    archive=$(make_here dist PACKAGE_FOLDER="$PWD")
    mkdir unpacked
    tar -C unpacked --strip-components=1 -xzf "$archive"
    git -C unpacked init -q
    git -C unpacked add .
    git -C unpacked -c user.name=test -c user.email=test@example.org commit -qm archive
    git clone -q "file://$PWD/unpacked" clone

    hide_other_generators
    make -C clone -j2 install V=1 PREFIX="$PWD/prefix" CC=clang CFLAGS=-O0 CPPFLAGS=-DFROM_USER \
        LDFLAGS=-Wl,-O1 >commands
    grep -q '^clang .*-DFROM_USER -O0 .*common/arena.c' commands
    grep -q '^clang -O0 .*-Wl,-O1 -o build/bin/mylex' commands
    does_the_main_job "$PWD/prefix"
}

# On x86-64 the target is AArch64. Elsewhere it is this machine, under another compiler's name.
test_a_cross_build_gives_tools_that_write_the_same_bytes() {
    target_cc=clang run=
    if [ "$(uname -m)" = x86_64 ]; then
        target_cc=aarch64-linux-gnu-gcc run="qemu-aarch64 -L /usr/aarch64-linux-gnu"
    fi
    hide_other_generators
    make -s -C "$ROOT" -j2 BUILD="$PWD/cross" CC=$target_cc CFLAGS=-O0 CC_FOR_BUILD=gcc \
        CFLAGS_FOR_BUILD=-O0
    write_adder
    mkdir native foreign
    (cd native && mylex ../sum.l && myyacc -dv ../sum.y)
    (cd foreign && $run ../cross/bin/mylex ../sum.l && $run ../cross/bin/myyacc -dv ../sum.y)
    diff -r native foreign
}
