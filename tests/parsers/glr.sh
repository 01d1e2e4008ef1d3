# GLR parsers. glr.y explains its little language.
. "$ROOT/tests/parsers/helpers.sh"

glr() { build glr "$PARSERS/glr.y" "$@"; }

# small OPTION... <<GRAMMAR: builds `g`, a GLR parser of the characters of its argument.
small() {
    { echo '%glr-parser'; simple_driver; cat; } >g.y
    build g g.y -Wnone "$@"
}

repeated() { awk -v text="$1" -v count="$2" 'BEGIN { while (count-- > 0) printf "%s", text }'; }

test_choices_are_settled_by_input_rank_merger_or_predicate() {
    glr
    ./glr 'T(x)+y;' 'T(x);T((y));' '#1-1-1;#1-1-1-1;' '?ab;?xy;' '!cxy1;!cxy2;' >events
    same events <<'END'
cast x'+y@0-6 =0
declare x@0-4 declare y@5-11 =0
2 ways@0-6 5 ways@7-15 =0
a early b@0-3 x late y@4-7 =0
cxy@0-5 calmxy@6-11 =0
END
}

test_errors_and_ambiguities_are_reported_where_they_are() {
    glr -Dapi.pure -Dparse.error=verbose
    ./glr 'x;=y;x;' '?mn;' '?zz;x;' '!cxyz;x;' 'T(x' 'T(x$;y;' >events
    same events <<'END'
x@0-1 [syntax is ambiguous at 2-4] ~y =1
[syntax is ambiguous at 0-3] ~n ~m =1
[syntax error, unexpected NAME, expecting NAME at 2-3] ~z ~z recovered x@4-5 =0
[syntax error, unexpected NAME, expecting '2' at 4-5] ~y ~x ~calm ~z recovered x@6-7 =0
[syntax error, unexpected end of file, expecting '+' or ')' at 3-4] ~x =1
~x recovered y@5-6 =0
END
}

test_a_deferred_action_can_end_the_parse_or_start_recovery() {
    glr
    ./glr '!axy2;' '!bxy2;' '!exy2;z;' '!nxy2;' >events
    same events <<'END'
~y ~x =0
~y ~x =1
~y ~x recovered z@6-7 =0
~y ~x [memory exhausted] =2
END
}

test_traces_show_the_splits_and_both_trees_of_an_ambiguity() {
    glr -t
    TRACE=1 ./glr 'T(x);' 2>trace >/dev/null
    contains trace 'Splitting off stack 1 from 0.'
    contains trace 'Merging stack '
    contains trace '-> $$ = nterm declaration (1.0-3: declare x)'
    contains trace 'Returning to deterministic operation.'
    ./glr 'x;=y;' 2>report >/dev/null
    same report <<'END'
Ambiguity detected.
Option 1,
  statement -> <Rule 11, tokens 3 .. 4>
    '=' <tokens 3 .. 3>
    first -> <Rule 24, tokens 4 .. 4>
      NAME <tokens 4 .. 4>

Option 2,
  statement -> <Rule 12, tokens 3 .. 4>
    '=' <tokens 3 .. 3>
    second -> <Rule 25, tokens 4 .. 4>
      NAME <tokens 4 .. 4>

END
}

test_nothing_leaks_on_damaged_input() {
    glr -Dparse.error=detailed
    for sentence in 'T((x))+y;' '?ab;=c;' '!exy2;!cxy1;'; do
        awk -v s="$sentence" 'BEGIN {
            count = split("x ( ) ; + $", spare, " ")
            for (i = 0; i <= length(s); i++) {
                print substr(s, 1, i) ";" "\n" substr(s, 1, i) substr(s, i + 2)
                for (k = 1; k <= count; k++) print substr(s, 1, i) spare[k] substr(s, i + 1)
            } }'
    done | xargs ./glr >events
    contains events 'recovered'
    lacks events 'leaks'
}

test_nothing_leaks_whichever_allocation_fails() {
    CFLAGS=-DYYINITDEPTH=1 glr
    failing=1
    until FAIL_AT=$failing ./glr 'T((((((((x))))))))+y;?ab;#1-1-1-1;x+T(((((((((y)))))))));' >events &&
        grep -q '=0' events; do
        contains events '[memory exhausted]'
        contains events '=2'
        lacks events 'leaks'
        failing=$((failing + 1))
    done
    [ "$failing" -gt 15 ] || fail "only $failing allocations"
}

test_a_long_split_needs_no_deep_recursion() {
    glr
    open=$(repeated '(' 50000) close=$(repeated ')' 50000)
    (
        ulimit -s 1024
        equal "$(./glr "T${open}x$close;")" 'declare x@0-100002 =0'
    )
    small -t <<'END'
%%
s: a 'x' { printf("a%d ", $1); } | b 'y' { printf("b%d ", $1); } | a | b;
a: 'i' { $$ = 1; } | a 'i' { $$ = $1 + 1; };
b: 'i' { $$ = 1; } | 'i' b { $$ = $2 + 1; };
END
    long=$(repeated i 100000)
    (
        ulimit -s 1024
        equal "$(./g "${long}x")" 'a100000 0'
        equal "$(./g "${long}y")" 'b100000 0'
        equal "$(./g "$long" 2>trees)" '[syntax is ambiguous] 1'
    )
}

test_growth_stops_at_the_limits() {
    CFLAGS='-DYYMAXDEPTH=300 -DYYMAXSTACKS=8' glr
    equal "$(./glr "T$(repeated '(' 200)x$(repeated ')' 200);")" '~x [memory exhausted] =2'
    equal "$(./glr "#1-1-1;#1$(repeated -1 9);")" '2 ways@0-6 [memory exhausted] =2'
    equal "$(./glr "T$(repeated '(' 400)")" '[memory exhausted] =2'
}

test_a_cyclic_grammar_ends_with_a_message() {
    CFLAGS=-DYYMAXDEPTH=1000 small -t <<'END'
%%
s: plain ';' | ranked ';' | 'x' ';' '!' | 'y' ';' '!';
plain: plain | 'x';
ranked: ranked %dprec 2 | 'y' %dprec 1;
END
    equal "$(./g 'x;' 2>trees)" '[syntax is ambiguous] 1'
    contains trees 'plain <tokens 1 .. 1>'
    equal "$(./g 'y;')" '[memory exhausted] 2'
}

test_the_highest_rank_wins_over_a_tie_below_it() {
    small <<'END'
%%
s: 'a' low | 'b' high | 'c' unranked;
low: 'x' %dprec 1 | 'x' %dprec 1 | 'x' %dprec 2 { printf("last "); };
high: 'x' %dprec 2 { printf("first "); } | 'x' %dprec 1 | 'x' %dprec 1;
unranked: 'x' | 'x' %dprec 1 | 'x' %dprec 2;
END
    equal "$(./g ax) $(./g bx) $(./g cx)" 'last 0 first 0 [syntax is ambiguous] 1'
}

test_deferred_actions_and_predicates_see_what_is_to_their_left() {
    small <<'END'
%initial-action { $$ = 7; }
%%
s: three a { $$ = 10 * $1; } 'x' left '1' | three b 'x' 'l' '2' | three b checked '3';
three: 't' { $$ = 3; };
a: 'a' { $$ = 4; };
b: 'a' { printf("b "); };
left: 'l' { printf("%d %d %d %d ", $-1, $-2, $-3, $-4); };
checked: inner 'l' %?{ $-1 == 3 };
inner: 'x' { printf("inner "); };
END
    equal "$(./g taxl1)" '30 4 3 7 0'
    equal "$(./g taxl3)" 'b inner 0'
}

test_nonassoc_without_a_default_reduction_forbids_every_choice() {
    small -Dlr.default-reduction=accepting <<'END'
%nonassoc '<'
%%
s: e | a '<' 'x' | b '<' 'y';
e: 'i' %prec '<' | 'i' '<' 'i' | e '<' '<';
a: 'i';
b: 'i';
END
    equal "$(./g i) $(./g 'i<y')" '0 [syntax error] 1'
}

test_a_rule_may_mention_the_end_of_input() {
    small <<'END'
%token END 0
%%
s: a { printf("a "); } | b END 'x';
a: 'i';
b: 'i';
END
    equal "$(./g i)" 'a 0'
}

test_lists_and_several_start_symbols_work() {
    small <<'END'
%code { int yyparse_other(void); }
%start s other
%%
s: a digit* ';' { printf("a%d ", $2.count); YYFREE($2.items); }
 | b digit+[all] { printf("b%d ", $all.items[1]); YYFREE($all.items); } '!'
 | '>' { printf("%d ", yyparse_other()); YYACCEPT; };
other: a '1' '1' | b '1' '2' { printf("other "); };
a: 'i';
b: 'i';
digit: '1' { $$ = 1; } | '2' { $$ = 2; };
END
    equal "$(./g 'i121;') $(./g 'i12!') $(./g 'i12?')" 'a3 0 b2 0 b2 [syntax error] 1'
    equal "$(./g '>i12')" 'other 0 0'
}

test_pure_parsers_take_parameters_prefixes_and_custom_messages() {
    cat >g.y <<'END'
%skeleton "glr.c"
%nondeterministic-parser
%define api.pure
%define api.prefix {sum}
%define api.value.type union
%define parse.error custom
%param {const char **input}
%parse-param {double *result}
%type <double> e
%code {
#include <stdio.h>
static int sumlex(SUMSTYPE *value, const char **input) { (void)value; return *(*input)++; }
static void sumerror(const char **input, double *result, const char *message)
{
    printf("%s %g %s", *input, *result, message);
}
static double mean(SUMSTYPE a, SUMSTYPE b) { return (a.e + b.e) / 2; }
}
%%
s: e { *result = $1 + yynerrs; };
e: e '-' e %merge <mean> { $$ = $1 - $3; } | '3' { $$ = 3; };
%%
static int yyreport_syntax_error(const yypcontext_t *context, const char **input, double *result)
{
    int yychar = yypcontext_expected_tokens(context, NULL, 0);
    printf("%s, not one of %d, before %s; ", yysymbol_name(yypcontext_token(context)), yychar, *input);
    *result = -1;
    return 0;
}
int main(int argc, char **argv)
{
    const char *input = argv[argc - 1];
    double result = 1;
    int status = sumparse(&input, &result);
    return printf("%g %d\n", result, status) < 0;
}
END
    build g g.y -Wnone
    equal "$(./g 3-3-3)" '0 0'
    equal "$(./g 3-3--3)" "'-', not one of 1, before 3; -1 1"
    compiles_cleanly g.c
}

test_the_skeleton_alone_settles_conflicts_as_yacc_does() {
    { echo '%skeleton "glr.c"'; simple_driver; cat <<'END'; } >g.y
%%
s: e { printf("%s %d ", YYSKELETON_NAME, $1); };
e: e '-' e { $$ = $1 - $3; } | '3' { $$ = 3; };
END
    build g g.y -Wnone
    equal "$(./g 3-3-3)" 'glr.c 3 0'
}

test_glr_parsers_compile_without_a_warning_in_c_and_cxx() {
    myyacc -t -Dapi.pure -Dparse.error=verbose -o g.c "$PARSERS/glr.y"
    compiles_cleanly g.c
    printf '%%glr-parser\n%%{\n#define YYSTYPE char *\n' >g.y
    printf 'int yylex(void);\nvoid yyerror(const char *);\n%%}\n%%%%\ns: ;\n' >>g.y
    myyacc -o g.c g.y
    compiles_cleanly g.c
}

test_a_glr_parser_can_share_the_runtime() {
    CFLAGS="-I$BUILD/include $STRICT" glr --shared-runtime -Dapi.pure -Dparse.error=detailed
    contains glr.c '#include <myyacc/glr_split.h>'
    equal "$(./glr 'T(x);=y;')" 'declare x@0-4 [syntax is ambiguous at 5-7] ~y =1'
}

test_what_cannot_work_is_refused() {
    cat >g.y <<'END'
%glr-parser
%union { int i; char c; }
%type <i> a
%type <c> b
%%
s: a b;
a: 'x' %merge <join> { $$ = 1; };
b: 'x' %merge <join> { $$ = 1; };
END
    fails myyacc g.y
    contains stderr "g.y:8:15: error: result type clash on merge function 'join': <c> != <i>"

    printf '%%glr-parser\n%%%%\ns: a %%merge <join>;\na: "x"* { YYFREE($1.items); };\n' >g.y
    fails myyacc g.y
    contains stderr 'g.y:3:13: error: %merge cannot apply to a rule that may contain'

    printf '%%glr-parser\n%%%%\ns: ;\n' >g.y
    fails myyacc --backend=code g.y
    contains stderr "cannot be 'code' for a GLR parser"
}
