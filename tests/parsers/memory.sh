# The stack of a generated parser, and what happens when memory runs out.
. "$ROOT/tests/parsers/helpers.sh"

repeated() {
    head -c "$2" /dev/zero | tr '\0' "$1"
}

test_the_stack_grows_far_beyond_ten_thousand_entries() {
    events --locations
    gives "n$(repeated 1 100000);" 'depth(100000) status(0)'
}

test_the_depth_limit_runs_the_destructors() {
    CFLAGS='-DYYINITDEPTH=2 -DYYMAXDEPTH=9' events
    gives 'n123;' 'depth(3) status(0)'
    # The entry that fills the stack is that of a token, of an empty rule, or of `error`.
    gives 'n123456;' '[memory exhausted] drop(6) drop(5) drop(4) drop(3) drop(2) drop(1) status(2)'
    gives 'n12345;' '[memory exhausted] drop(0) drop(5) drop(4) drop(3) drop(2) drop(1) status(2)'
    CFLAGS='-DYYINITDEPTH=3 -DYYMAXDEPTH=3' events
    gives '+' '[syntax error] [memory exhausted] status(2)'
}

# survives_each_failure PROGRAM INPUT LEAST: at least that many allocations are made.
survives_each_failure() {
    "./$1" "$2" >whole
    failing=1
    while FAIL_AT=$failing "./$1" "$2" >out && ! cmp -s out whole; do
        contains out '[memory exhausted]'
        contains out 'status(2)'
        lacks out leak
        failing=$((failing + 1))
    done
    same out <whole
    lacks whole leak
    [ "$failing" -gt "$3" ] || fail "only $((failing - 1)) allocations"
}

test_any_allocation_may_fail() {
    CFLAGS=-DYYINITDEPTH=2
    events -Dparse.error=verbose --locations
    survives_each_failure code 'n123456789;1+(2+_;' 4
    survives_each_failure tables 'n123456789;1+(2+_;' 4
    build push "$PARSERS/events.y" -Dapi.push-pull=both -Dapi.pure=full -Dparse.error=detailed \
        -Dparse.lac=full -Dparse.lac.es-capacity-initial=1
    survives_each_failure push 'n123456789;1+(2+_;' 5
}

test_cxx_objects_survive_a_growing_stack() {
    cat >g.y <<'END'
%code requires {
#include <cstdio>
#include <string>
struct Counted {
    static int live;
    std::string text;
    Counted() { live++; }
    Counted(const Counted &other) : text(other.text) { live++; }
    Counted &operator=(const Counted &) = default;
    ~Counted() { live--; }
};
}
%define api.value.type {Counted}
%code {
int Counted::live;
static int left = 3000;
static int yylex() { yylval.text = "x"; return left-- > 0 ? 'x' : 0; }
static void yyerror(const char *message) { std::puts(message); }
}
%%
s: xs { std::printf("%d ", (int)$1.text.size()); };
xs: %empty | 'x' xs { $$.text = $1.text + $2.text; };
%%
int main()
{
    int before = Counted::live;
    yyparse();
    std::printf("%d\n", Counted::live - before);
}
END
    for api in pull both; do
        myyacc -Dapi.push-pull=$api -o g.cc g.y
        g++ $SANITIZERS -o g g.cc
        equal "$(./g)" '3000 0'
    done
}

test_pure_parsers_share_nothing_between_threads() {
    cat >g.y <<'END'
%define api.pure full
%define parse.error detailed
%locations
%param {int *left}
%code {
#include <pthread.h>
#include <stdio.h>
static int yylex(YYSTYPE *value, YYLTYPE *at, int *left)
{
    *value = at->last_line = 1;
    return --*left > 1 ? 'x' : *left == 1 ? '?' : 0;
}
static void yyerror(YYLTYPE *at, int *left, const char *message) { (void)at, (void)left, (void)message; }
}
%%
s: xs { *left = $1; YYACCEPT; };
xs: 'x' xs { $$ = $1 + $2; } | error end { $$ = $2; };
end: %empty { $$ = 0; };
%%
static void *run(void *left) { return yyparse(left) ? NULL : left; }
int main(void)
{
    pthread_t threads[2];
    int left[2] = {1000, 2000}, i;
    for (i = 0; i < 2; i++)
        pthread_create(&threads[i], NULL, run, &left[i]);
    for (i = 0; i < 2; i++)
        pthread_join(threads[i], NULL);
    printf("%d %d\n", left[0], left[1]);
    return 0;
}
END
    for options in '' '-Dparse.lac=full -Dapi.push-pull=both'; do
        myyacc $options -o g.c g.y
        gcc -fsanitize=thread -pthread -o g g.c
        # ThreadSanitizer cannot start under the widest address randomization.
        succeeds setarch "$(uname -m)" -R ./g
        equal "$(cat stdout stderr)" '998 1998'
    done
}

test_a_grammar_may_grow_the_stack_itself() {
    { simple_driver; cat <<'END'; } >g.y
%code {
#include <string.h>
#define YYINITDEPTH 4
#define yyoverflow(message, states, state_bytes, values, value_bytes, capacity) do { \
    static yy_state_t more_states[8]; static YYSTYPE more_values[8]; \
    if (*(capacity) == 8) { printf("full "); break; } \
    *(states) = memcpy(more_states, *(states), state_bytes); \
    *(values) = memcpy(more_values, *(values), value_bytes); \
    *(capacity) = 8; } while (0)
}
%%
s: xs { printf("%d ", $1); };
xs: 'x' { $$ = 1; } | 'x' xs { $$ = $2 + 1; };
END
    build g g.y
    equal "$(./g xxxxxx)" '6 0'
    equal "$(./g xxxxxxx)" 'full 1'
}
