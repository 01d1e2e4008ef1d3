# A parser's object code is at most twice bison's and 16 kB; under -Os, 1.25 times and 1 kB.

# keeps_the_limits LANGUAGE DECLARATIONS [RULES]: for a grammar of the benchmark, without its code.
keeps_the_limits() {
    {
        echo "$2"
        echo '%code { int yylex(); void yyerror(); }'
        sed '/^%{/,/^%}/d; s/{ .*}$/{ yylex(); }/' "$ROOT/tests/bench/workloads/$1.y"
        echo "${3-}"
    } >spec.y
    bison -Wnone -o peer.c spec.y
    myyacc -Wnone -o ours.c spec.y
    is_within_the_size_limits ours.c peer.c
}

test_a_middling_grammar() { keeps_the_limits c ''; }
test_a_large_grammar() { keeps_the_limits sql ''; }

test_a_large_union_with_locations_and_recovery() {
    keeps_the_limits c '%locations %union { char room[200]; }' 'primary: error;'
}

test_a_large_location() {
    keeps_the_limits c '%locations %define api.location.type {struct place}
        %code requires {
            struct place { int first_line, first_column, last_line, last_column; char file[100]; };
        }' 'primary: error;'
}

test_a_long_default_for_locations() {
    steps=
    for field in first_line first_column last_line last_column; do
        steps="$steps for (int i = 0; i <= (N); i++) if (YYRHSLOC(Rhs, i).$field > (Here).$field)"
        steps="$steps (Here).$field = widen(YYRHSLOC(Rhs, i).$field, YYRHSLOC(Rhs, N).$field);"
    done
    keeps_the_limits c "%locations %code { int widen(int, int);
        #define YYLLOC_DEFAULT(Here, Rhs, N) do { $steps } while (0)
    }"
}
