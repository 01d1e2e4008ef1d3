# A scanner's object code is at most twice flex's and 16 kB; under -Os, 1.25 times and 1 kB.

# keeps_the_limits <<RULES
keeps_the_limits() {
    { echo '%option reentrant yylineno'; cat; } >spec.l
    flex -o peer.c spec.l
    mylex -o ours.c spec.l
    is_within_the_size_limits ours.c peer.c
}

test_a_tiny_scanner_that_backs_up() {
    printf '%%%%\na return 1;\na*b return 2;\n' | keeps_the_limits
}

test_many_states_that_loop() {
    {
        echo %%
        for n in $(seq 150); do
            printf '%s\n' "\"<$n \"[a-z \\n]*\">\" return $n;"
        done
    } | keeps_the_limits
}

test_many_sets_of_keywords() {
    {
        for n in $(seq 12); do echo "%s LEVEL$n"; done
        echo %%
        for n in $(seq 300); do echo "k$n return $n;"; done
        for n in $(seq 12); do echo "<LEVEL$n>new$n return -$n;"; done
        echo '[a-z][a-z0-9]* return 1000;'
    } | keeps_the_limits
}
