# %fallback: in generated parsers, the reports and the workbench.

. "$ROOT/tests/parsers/helpers.sh"

# 'n' is a name, and 'i', 't' and 'o' are keywords. The last is in no rule, and takes two steps.
write_grammar() {
    simple_driver | sed 's/{ return \*input/{ yylval = *input; return *input/'
    cat <<END
%fallback 'n' 'i' 't' '<'
%fallback 't' 'o'
%nonassoc '<'
%destructor { printf("drop name %c ", \$\$); } 'n'
%destructor { printf("drop keyword %c ", \$\$); } 'i' 't' 'o'
${1-}
%%
s: 'i' e alias 't' name | name '=' e alias;
alias: %empty | name;
e: name | e '<' e;
name: 'n' { printf("name %c ", \$1); } | '(' 'n' ')' { printf("name %c ", \$2); };
END
}

falls_back() {
    write_grammar "$1" >g.y
    shift
    build parser g.y -Wnone "$@"
    equal "$(./parser 'iiiti')" 'name i name i name i 0'
    equal "$(./parser 't=<o')" 'name t name < name o 0'
    equal "$(./parser 'inon')" 'name n name n 0'
    # An empty alias is the default, and yet a move of the keyword's own.
    equal "$(./parser 'intt')" 'name n name t 0'
    # So is an error by %nonassoc.
    ./parser 'n=n<n<' >said
    contains said "unexpected '<'"
    # A keyword is destroyed as itself until it is shifted.
    ./parser '(ii' >said
    contains said '] drop '
    contains said 'drop name i '
    contains said 'drop keyword i '
}

test_keywords_fall_back_in_code() {
    falls_back '%define parse.error verbose' --backend=code
    equal "$(./parser '(')" "[syntax error, unexpected end of file, expecting 'n'] 1"
}

test_keywords_fall_back_in_tables_with_lac() {
    falls_back '%define parse.error detailed %define parse.lac full %define lr.type canonical-lr'
    equal "$(./parser '')" "[syntax error, unexpected end of file, expecting 'n' or 'i' or '('] 1"
}

test_keywords_fall_back_in_a_glr_parser() {
    falls_back '%glr-parser %define parse.error explained'
    equal "$(./parser '')" "[unexpected end of file, expected 'n', 'i' or '('] 1"
}

test_a_keyword_splits_the_parse_where_its_name_does() {
    { simple_driver; echo "%glr-parser %fallback 'n' 'k' %% s: a 'n' '1' | 'n' '2'; a: ;"; } >g.y
    build parser g.y -Wnone
    equal "$(./parser k1) $(./parser k2)" '0 0'
}

test_ielr_keeps_a_fallback_that_merged_lookaheads_hide() {
    echo "%fallback 'n' 'k' %% s: '1' e 'k' | '2' e; e: 'a' | 'a' 'n';" >g.y
    echo 2ak | myyacc --interpret g.y >said
    contains said 'syntax error'
    echo 2ak | myyacc --interpret -Dlr.type=ielr g.y >said
    contains said "'k' as 'n'"
}

test_the_reports_show_fallbacks() {
    write_grammar >g.y
    myyacc -v --graph=g.gv -Wlint g.y 2>warnings
    lacks warnings 'used by no rule'
    lacks y.output 'Terminals unused'
    sed -n '/^State 0/,/^State 1/p' y.output >first
    contains first "    fall back to 'n' on ['t', '<', 'o']"
    contains y.output "    fall back to 't' on ['o']"
    contains y.output "        falls back to 't'"
    contains g.gv "fall back to 'n' on ['t', '<', 'o']"

    echo "%fallback 'n' 'k' %% s: 'a';" >g.y
    myyacc -Wlint g.y 2>warnings
    contains warnings "token 'k' is used by no rule"
}

test_the_workbench_knows_of_fallbacks() {
    echo "%token ID IF DO %fallback ID IF DO %% s: IF ID | ID;" >g.y
    printf 'IF IF\nIF\n' | myyacc --steps g.y >said
    contains said 'shift 4, as ID'
    contains said '`- IF as ID'
    equal "$(grep expected said)" 'expected: ID'
    echo 'IF DO' | myyacc --all-parses g.y >said
    contains said 'parse 1, which the LR parser chooses'
    myyacc --table=lalr g.y >said
    equal "$(awk '$1 == "0" && $2 ~ /^s/ { print $2, $3, $4 }' said)" 's1 s2 s1'
    myyacc --analyze g.y >said
    contains said 'DO  falls back to ID'
    myyacc --transform=chomsky g.y >said
    contains said '%fallback ID IF DO'
    succeeds myyacc --table=ll1 g.y
    contains stderr 'warning: %fallback is for the LR methods'
}

# Writing the empty rule out would give the keyword a move of its own after the x.
test_no_fix_takes_a_fallback_away() {
    rules="%% s: a 'x' 'k' 'k' | 'x' 'n'; a: %empty;"
    echo "$rules" >g.y
    myyacc -v g.y 2>warnings
    contains y.output 'Checked:'
    echo "%fallback 'n' 'k' $rules" >g.y
    myyacc -v g.y 2>warnings
    lacks y.output 'Checked:'
    contains y.output 'change how other sentences are parsed'
}

# refused DECLARATIONS MESSAGE
refused() {
    printf '%s\n' "$1" '%%' 's: A;' >g.y
    fails myyacc -Werror -fno-caret g.y
    contains stderr "g.y:$2"
}

test_a_faulty_fallback_is_refused() {
    refused '%fallback A' '1:1: error: %fallback takes a token, and then the keywords'
    refused '%fallback A A' '1:13: error: A would fall back to itself'
    refused '%fallback A B %fallback B C %fallback C A' '1:41: error: A would fall back to itself, by way of C'
    refused '%fallback A B %fallback C B' '1:27: error: B already falls back to A'
    refused '%fallback A error' '1:13: error: %fallback cannot list error, which is predefined'
    refused '%fallback YYEOF A' '1:11: error: %fallback cannot list YYEOF, which is the end'
    refused '%fallback A s' '3:1: error: rule given for s, which is a token'
    refused '%fallback A B.' '1:13: error: there is no token B.; unlike lemon'
    refused '%fallback <t> A B' '1:11: error: %fallback takes no type'
    refused '%token <s> A <n> B %fallback A B' '1:32: error: B has the type <n>, but falls back to A, which has the type <s>'
    refused '%token <s> A %fallback A B' '1:26: error: B has no type, but falls back to A, which has the type <s>; the scanner'
}
