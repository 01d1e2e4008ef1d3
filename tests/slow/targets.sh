# A scanner and a parser on small and unusual targets.

RESULT="[700002][27][4: syntax error, unexpected '][4][0]"
WARNINGS='-Wall -Wextra -Werror'

# for_each_backend COMMAND [MYLEX_OPTION...]: generates parser.c and scanner.c, and runs it.
for_each_backend() {
    command=$1
    shift
    for backend in code tables; do
        myyacc --backend=$backend -d -o parser.c "$ROOT/tests/slow/targets/parser.y"
        mylex --backend=$backend "$@" -o scanner.c "$ROOT/tests/slow/targets/scanner.l"
        $command
    done
}

on_avr() {
    avr-gcc -mmcu=atmega1284p -Os $WARNINGS -o program parser.c scanner.c
    timeout 60 simavr -m atmega1284p -f 16000000 program >output 2>&1
    contains output "$RESULT"
}
test_they_run_where_an_int_has_16_bits_and_libc_is_small() {
    for_each_backend on_avr --never-interactive --nounistd
}

# emulated MACHINE COMPILER...
emulated() {
    machine=$1
    shift
    "$@" -static -O1 $WARNINGS -o program parser.c scanner.c
    equal "$(qemu-$machine ./program)" "$RESULT"
}
test_they_run_on_a_big_endian_machine() {
    for_each_backend 'emulated s390x s390x-linux-gnu-gcc'
}
test_they_run_with_neon_and_leave_its_names_free() {
    for_each_backend 'emulated aarch64 aarch64-linux-gnu-gcc'
    for_each_backend 'emulated aarch64 clang --target=aarch64-linux-gnu'
}

with_tcc() {
    tcc -Wall -Werror -o program parser.c scanner.c
    equal "$(./program)" "$RESULT"
}
test_tcc_builds_them() {
    for_each_backend with_tcc
}

for_windows() {
    x86_64-w64-mingw32-gcc -O1 $WARNINGS -o program.exe parser.c scanner.c
}
test_mingw_builds_them_with_and_without_unistd() {
    for_each_backend for_windows
    for_each_backend for_windows --nounistd --read
}

# Emscripten defines __SSE2__, and this header would show if that were taken for x86.
for_wasm() {
    echo '#error "not an x86"' >emmintrin.h
    clang --target=wasm32-wasi -O1 $WARNINGS -I. -D__SSE2__ -o program.wasm parser.c scanner.c
}
test_clang_builds_them_for_wasm32() {
    for_each_backend for_wasm
}
