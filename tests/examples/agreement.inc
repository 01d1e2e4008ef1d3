# The examples' ways of running a program, compared. For tests/examples/ and tests/slow/.

imp() { "$BUILD/examples/imp" "$@"; }
fun() { "$BUILD/examples/fun" "$@"; }

# outcome COMMAND...: prints the command's output, its errors, and its exit status.
outcome() {
    status=0
    (set +x; "$@" 2>errors) || status=$?
    sed 's/^/stderr: /' errors
    echo "status $status"
}

# On another processor, the assembly cannot be run.
runs_x86() { [ "$(uname -sm)" = 'Linux x86_64' ]; }

# compiled_agrees FILE: leaves the outcome in `interpreted`.
compiled_agrees() {
    outcome imp "$1" >interpreted
    outcome imp --share "$1" >shared
    same shared <interpreted
    imp --asm "$1" >program.s
    runs_x86 || return 0
    $CC -o program program.s
    outcome ./program >compiled
    same compiled <interpreted
}

# random_imp_agrees FIRST_SEED LAST_SEED
random_imp_agrees() {
    for seed in $(seq "$1" "$2"); do
        "$BUILD/tests/random_imp" "$seed" >"$seed.imp"
        compiled_agrees "$seed.imp"
        tail -n 2 interpreted >>endings
    done
    contains endings 'status 0'
    contains endings 'integer overflow'
    contains endings 'division by zero'
    equal "$(grep stderr endings | grep -c -v -e overflow -e division)" 0
}

# evaluators_agree FILE: leaves the outcome in `big`.
evaluators_agree() {
    outcome fun --big "$1" >big
    for evaluator in small machine; do
        outcome fun --$evaluator "$1" >$evaluator
        same $evaluator <big
    done
}

# random_fun_agrees FIRST_SEED LAST_SEED
random_fun_agrees() {
    for seed in $(seq "$1" "$2"); do
        "$BUILD/tests/random_fun" "$seed" >"$seed.fun"
        read -r _ type <"$seed.fun"
        evaluators_agree "$seed.fun"
        grep -e " : $type\$" -e 'division by zero' big >>values || fail "$seed.fun: $(cat big)"
    done
    contains values 'division by zero'
    [ "$(grep ' : int' values | sort -u | wc -l)" -gt 20 ] || fail 'the values are too alike'
}
