# Longer runs of the examples' random programs.

. "$ROOT/tests/examples/agreement.inc"

test_many_imp_programs_run_the_same_compiled() {
    random_imp_agrees 1000 1299
}

test_many_fun_programs_have_one_value() {
    random_fun_agrees 1000 1399
}
