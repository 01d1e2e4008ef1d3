# What every shell test can use. A test runs under `set -e` in an empty folder.
#
# `set -e` does not see a command fail after `!`, before `&&`, or inside a pipeline. Use `fails`
# and `lacks` for what must not happen, and put each check on a line of its own.
#
# ROOT is the source tree and BUILD the build tree. SANITIZERS is not empty in a sanitized run.

MYLEX=$BUILD/bin/mylex
MYYACC=$BUILD/bin/myyacc
CC=${CC:-cc}
SANITIZERS=${SANITIZERS-}

# A sanitizer's finding must not pass for the status 1 of a refusal.
export ASAN_OPTIONS=exitcode=86:allocator_may_return_null=1 UBSAN_OPTIONS=exitcode=86

mylex() { run_tool "$MYLEX" "$@"; }
myyacc() { run_tool "$MYYACC" "$@"; }

# If SAMPLES names a folder, each specification is also kept there, as a seed for the fuzzers.
run_tool() {
    for word in ${SAMPLES:+"$@"}; do
        case $word in
        *.[ly]) [ ! -f "$word" ] || cp "$word" "$SAMPLES/$(cksum <"$word" | tr ' ' -).${word##*.}" ;;
        esac
    done
    "$@"
}

fail() {
    printf 'failed: %s\n' "$*" >&2
    exit 1
}

# compile PROGRAM ARGUMENT...: compiles and links C.
compile() {
    $CC $SANITIZERS -o "$@"
}

# equal ACTUAL EXPECTED
equal() {
    [ "$1" = "$2" ] || fail "expected '$2', got '$1'"
}

# same FILE <<EXPECTED
same() {
    diff -u - "$1" >&2 || fail "$1 is not as expected"
}

# contains FILE TEXT, lacks FILE TEXT: the text is literal, not a pattern.
contains() {
    grep -qF -e "$2" "$1" || fail "$1 lacks '$2': $(head -n 15 "$1")"
}
lacks() {
    [ -f "$1" ] || fail "$1 does not exist"
    ! grep -F -e "$2" "$1" >&2 || fail "$1 contains '$2'"
}

# exits STATUS COMMAND...: keeps the command's output in the files `stdout` and `stderr`.
exits() {
    expected_status=$1 actual_status=0
    shift
    (set +x; "$@" >stdout 2>stderr) || actual_status=$?
    [ "$actual_status" -eq "$expected_status" ] ||
        fail "'$*' gave status $actual_status, not $expected_status: $(head -n 15 stderr)"
}
succeeds() { exits 0 "$@"; }
fails() { exits 1 "$@"; }

# object_bytes SOURCE OPTIMIZATION
object_bytes() {
    gcc "$2" -w -c -o object.o "$1"
    size object.o | awk 'NR == 2 { print $1 + $2 }'
}

# is_within_the_size_limits OURS PEERS: two generated files. docs/performance.md has the limits.
is_within_the_size_limits() {
    [ "$(object_bytes "$1" -O2)" -le $((2 * $(object_bytes "$2" -O2) + 16000)) ]
    [ "$(object_bytes "$1" -Os)" -le $((5 * $(object_bytes "$2" -Os) / 4 + 1000)) ]
}
