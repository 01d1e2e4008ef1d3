# Scanning takes linear time, however far the longest match backs up.

. "$ROOT/tests/scanners/helpers.sh"

# repeat TEXT BYTES
repeat() {
    yes "$1" | tr -d '\n' | head -c "$2"
}

# counts INPUT_FILE OUTPUT: a quadratic scanner would take hours.
counts() {
    for backend in code tables; do
        equal "$(timeout 300 ./$backend <"$1")" "$2"
    done
}

test_megabytes_of_failing_matches_are_scanned() {
    FLAGS=-O1
    scanner <<'EOF'
%option noyywrap
%{
static long count;
%}
%%
a                               count++;
a*b|(xyz)+!                     puts("long");
"/*"([^*]|"*"+[^*/])*"*"+"/"    puts("comment");
"/"                             count++; unput(input());
y                               count++; yyless(1);
.|\n                            ;
%%
int main(void) { yylex(); printf("%ld", count); return yylex_destroy(); }
EOF
    repeat a 2000000 >text
    counts text 2000000
    repeat '/* ' 2100000 >text
    counts text 700000
    { repeat xyz 2100000; echo .; } >text
    counts text 700000
}

test_remembered_failures_change_no_token() {
    # flex cannot unput so much. The reference is a scanner that may remember nothing.
    { cat "$ROOT/tests/scanners/failures.l"; echo 'char **cursor = &yy_c_buf_p;'; } >reference.l
    mylex --backend=tables -o reference.c reference.l
    lacks reference.c yyl_note_failure
    $CC -o reference reference.c
    scanner <"$ROOT/tests/scanners/failures.l"
    contains code.c yyl_note_failure
    for seed in $(seq "${SEED_COUNT:-24}"); do
        ./reference "$seed" 8192 >expected
        for run in "code $seed 8192" "tables $seed 8192" "code $seed 7"; do
            ./$run >actual
            cmp expected actual
        done
    done
}

test_a_scanner_that_cannot_back_up_far_remembers_nothing() {
    printf '%%%%\n[a-z]+ ;\n"..." ;\n[0-9]+("."[0-9]+)? ;\n' >near.l
    mylex -o near.c near.l
    lacks near.c yyl_note_failure
}

test_an_action_may_edit_text_in_which_a_match_has_failed() {
    scanner <<'EOF'
%option noyywrap
%%
a       yy_c_buf_p[298] = 'b';
a*b     printf("%d", yyleng);
%%
int main(void) { return yylex(); }
EOF
    gives "$(repeat a 299).." '299.'
}
