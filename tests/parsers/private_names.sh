# Names that bison's and byacc's output declare: each works as it does there, or draws a warning.

. "$ROOT/tests/parsers/helpers.sh"

# agrees COMPILER INPUT OPTION...: g.y prints the same with bison.
agrees() {
    compiler=$1 input=$2
    shift 2
    bison -Wnone -o theirs.c g.y
    $compiler -w -o theirs theirs.c
    ./theirs "$input" >expected 2>&1
    for backend in "$@"; do
        succeeds myyacc -Wno-deprecated --backend=$backend -o ours.c g.y
        same stderr </dev/null
        $compiler $SANITIZERS -w -o ours ours.c
        ./ours "$input" >actual 2>&1
        same actual <expected
    done
}

test_rules_and_the_stack_are_seen_as_in_bison() {
    { simple_driver; cat <<'END'; } >g.y
%locations
%define parse.trace
%code {
#define yyr2 renamed_r2
#define yyss renamed_ss
#define YYLLOC_DEFAULT(Current, Rhs, N) \
    ((Current) = (Rhs)[0], yyerrstatus == 3 || printf("%d:%d,%d,%d ", yyn, yyr1[yyn], yyr2[yyn], yyrline[yyn]))
}
%destructor { printf("drop "); } 'x'
%%
s: l { yyresult = 7; goto yyreturnlab; };
l: %empty | l e | l error ';';
e: '(' e ')' | u;
u: 'x' {
    yy_state_t *state = ($$ = $1, yyss);
    yytype_int16 depth YY_INITIAL_VALUE(= 0);
    YY_IGNORE_USELESS_CAST_BEGIN
    depth = (yytype_int16)(yyssp - yyss);
    YY_IGNORE_USELESS_CAST_END
    YY_ASSERT(depth > 0);
    for (state = yyss + 1; state <= yyssp; state++)
        printf("%s ", yysymbol_name(YY_ACCESSING_SYMBOL(*state)));
    printf("%d %d %d %d %d\n", depth, (int)(yyvsp - yyvs), (int)(yylsp - yyls), (int)yystacksize, YYFINAL);
    yydebug = 1;
    YY_STACK_PRINT(yyss, yyssp);
    YY_REDUCE_PRINT(yyn);
    yydestruct(0, yystos[*yyssp], yyvsp, yylsp);
    yydebug = 0;
};
END
    agrees "$CC" 'x((x))?;x' code tables
}

test_yystate_is_the_number_in_the_report() {
    { simple_driver; cat <<'END'; } >g.y
%code {
#define yyerror(message) printf("error in %d ", yystate)
}
%%
l: %empty | l e { printf("%d ", yystate); } | l error ';';
e: '(' e ')' | 'x' { printf("%d ", yystate); } | 'x' 'y';
END
    agrees "$CC" 'x(x;xy(xy)' code tables
}

test_a_glr_parser_has_its_names() {
    { simple_driver; cat <<'END'; } >g.y
%glr-parser
%%
s: e { printf("%d ", $1); };
e: 'a' 'b' { *yyvalp = 5; printf("%d %d %d ", yyr1[yyrule], yyr2[yyrule], yyrhslen); };
END
    agrees "$CC" ab auto
}

test_a_class_has_its_members() {
    cat >g.y <<'END'
%language "c++"
%define api.value.type variant
%define parse.error verbose
%token <int> N "a number"
%code {
static int yylex(yy::parser::value_type *value) YY_ATTRIBUTE_UNUSED;
static int twice(int) YY_ATTRIBUTE_PURE;
}
%%
s: N N {
    std::cout << yystack_.size() << ' ' << yystack_[1].value.as<int>() << ' ' << yystack_[0].kind() << ' '
              << int(yystack_[0].state) << ' ' << yyn << ' ' << yytname_[yyr1_[yyn]] << ' ' << int(yyr2_[yyn]);
    error("");
};
%%
static int twice(int n) { return 2 * n; }
static int yylex(yy::parser::value_type *value) {
    static int count;
    return ++count > 2 ? 0 : (value->emplace<int>(twice(count)), yy::parser::token::N);
}
void yy::parser::error(const std::string &) { std::cout << yytname_[3] << yytnamerr_(yytname_[3]); }
int main() { return yy::parser().parse(); }
END
    agrees "g++ -xc++" '' auto
}

test_byacc_has_its_own() {
    cat >g.y <<'END'
%token WORD
%%
s: t; t: WORD 'x' { printf("%d %d %s %s\n", yyn, yym, yyname[WORD], yyname['x']); goto yyabort; };
%%
#include <stdio.h>
int yylex(void) { static int count; return count++ ? 'x' : WORD; }
void yyerror(const char *s) {}
int main(void) { return yyparse() != 1; }
END
    build g g.y --byacc
    equal "$(./g)" "2 2 WORD 'x'"
}

test_a_name_that_cannot_work_draws_a_warning_that_says_what_to_use() {
    printf '%%%%\ns: { f(yypact[0], YYLAST, yypact[1]); goto yybackup; };\n' >g.y
    succeeds myyacc g.y
    contains stderr "g.y:2:8: warning: this parser does not have bison's yypact"
    contains stderr 'use yypcontext_expected_tokens'
    contains stderr "bison's yybackup: an action leaves by"
    equal "$(grep -c warning: stderr)" 3
    printf '%%%%\ns: { f(yypact_[0], yysindex[0], yystate, yystos_[0]); };\n' >g.y
    succeeds myyacc -L c++ g.y
    contains stderr 'use context::expected_tokens'
    contains stderr 'YYSTATE_NUMBER(*yyssp)'
    succeeds myyacc --byacc g.y
    contains stderr "byacc's yysindex"
}

test_names_that_are_only_renamed_quoted_or_declared_cost_nothing() {
    { simple_driver; cat <<'END'; } >g.y
%code {
#define yypact c_pact
#define yyr1 c_r1
#if defined(YYLAST) || defined YYFINAL
#endif
static int yycheck(const char *yyrline) { return *yyrline; } /* yydefact */
}
%%
s: { int yyn = yycheck("yypgoto"); printf("%c ", yyn); };
END
    succeeds myyacc -o g.c g.y
    same stderr </dev/null
    lacks g.c 'yyr1[]'
    lacks g.c 'yyrline[]'
    compile g g.c
    equal "$(./g '')" 'y 0'
}
