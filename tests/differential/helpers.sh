# What the differential tests share. For a long run:
#
#     FIRST_SEED=1000 SEED_COUNT=200 tests/run tests/differential/scanners.sh
#
# Each test tries SEED_COUNT specifications. KEEP names a folder for the files of those that fail.

DIFFERENTIAL=$ROOT/tests/differential

# fill_template NAME.in: completes the template with a generator's files, as NAME.
fill_template() {
    sed -e '/^@declarations@$/{' -e 'r declarations' -e d -e '}' \
        -e '/^@rules@$/{' -e 'r rules' -e d -e '}' "$DIFFERENTIAL/$1" >"${1%.in}"
}

# for_each_seed USUAL_COUNT CHECK WORD...: runs `CHECK SEED WORD...` for each seed, in its own folder.
# The words are mixed into the seed, so that each test has specifications of its own.
for_each_seed() {
    set +x
    seed=${FIRST_SEED:-1}
    end=$((seed + ${SEED_COUNT:-$1})) check=$2 failures=
    shift 2
    salt=$(echo "$*" | cksum)
    while [ "$seed" -lt "$end" ]; do
        mkdir case
        # Run in the background, since `set -e` has no effect within a command that is tested.
        (cd case; "$check" "$((${salt% *} % 10000 * 100000 + seed))" "$@") &
        if ! wait $!; then
            failures="$failures $seed"
            [ -z "${KEEP-}" ] || cp -R case "$KEEP/$(echo "$check $* $seed" | tr -s ' ' -)"
        fi
        rm -r case
        seed=$((seed + 1))
    done
    [ -z "$failures" ] || fail "with FIRST_SEED set to each of:$failures"
}

# agree EXPECTED ACTUAL WHAT: shows the input on which two logs part, and their first difference.
agree() {
    cmp -s "$1" "$2" && return
    line=$(diff "$1" "$2" | sed -n '1s/[^0-9].*//p')
    head -n "$line" "$1" | grep -a '^== ' | tail -n 1 >&2
    diff -u "$1" "$2" | sed -n 3,12p >&2
    fail "$3 differs from the reference"
}
