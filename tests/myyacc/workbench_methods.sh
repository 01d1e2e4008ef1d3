# --steps=METHOD, the precedence classes, --lookahead and --descent: refusals, limits and .y files.

METHODS='ll1 lr0 slr lalr lr1 operator simple weak earley cyk unger'

outcomes() {
    grep -x 'accepted\|rejected' | xargs
}

test_every_method_takes_a_yacc_file_with_several_start_symbols() {
    printf "%%token NUM\n%%start a b\n%%%%\na: '(' b ')' { f(); };\nb: NUM | '-' a;\n" >g.y
    printf '( NUM )\nb: - ( NUM )\nb: ( NUM )\n\n' >sentences
    for method in $METHODS; do
        succeeds myyacc --steps=$method g.y <sentences
        equal "$(outcomes <stdout)" 'accepted accepted rejected rejected'
        equal "$(tail -n 1 stdout)" rejected
    done
}

# outside METHOD RULES REASON
outside() {
    echo "$2" >g
    echo a | succeeds myyacc --steps="$1" g
    contains stdout 'not in the class of this method'
    contains stdout "$3"
    equal "$(outcomes <stdout)" ''
}

test_a_method_says_why_a_grammar_is_not_in_its_class() {
    outside ll1 'S -> S a | a' 'LL(1): no  on a, predict [S: S a] or [S: a]'
    outside lr0 'S -> a S | a' 'on a, shift for [S: a S] or reduce by [S: a]'
    outside slr 'S -> L = R | R; L -> * R | a; R -> L' 'SLR(1): no  on =,'
    outside lalr 'S -> A a | b A c | B c | b B a; A -> d; B -> d' 'reduce by [A: d] or [B: d]'
    outside lr1 'S -> S S | a' 'LR(1): no'
    outside operator 'S -> S S | a' '[S: S S] has two nonterminals side by side'
    outside operator 'S -> S + S | a' '+ < + by [S: S + S], and + > + by [S: S + S]'
    outside simple 'S -> a S | ε' '[S: %empty] is empty'
    outside simple 'S -> A | a; A -> S' '[S: A] lies on a cycle'
    outside weak 'S -> a A | b B; A -> c; B -> c' '[A: c] and [B: c] have the same right side'
    outside weak 'S -> a b | a B c; B -> b' '[S: a b] ends as [B: b] does, and a = B'
    outside cyk "%token END 0 %% s: 'a' END;" 'has the end of the input in it'
}

test_the_operator_parser_tells_nonterminals_apart() {
    echo 'S -> x A y | z B y; A -> a; B -> b' >g
    equal "$(printf 'xay\nxby\na\n' | myyacc --steps=operator g | outcomes)" 'accepted rejected rejected'
    echo 'S -> A + B; A -> ( A ) | a; B -> ( B ) | b' >g
    equal "$(printf '(a)+(b)\n(b)+(a)\n' | myyacc --steps=operator g | outcomes)" 'accepted rejected'
}

test_relations_may_have_no_functions() {
    echo 'S -> a c | b c | b d | a D; D -> d' >g
    succeeds myyacc --table=operator g
    contains stdout 'No precedence functions: a < d closes a circle of inequalities'
    contains stdout 'operator precedence: yes'
}

test_cycles_and_empty_rules_do_not_trouble_the_general_methods() {
    echo 'S -> S S | A | ε; A -> S | a A b' >g
    for method in earley cyk unger; do
        equal "$(printf '\nabaabb\naab\n' | myyacc --steps=$method g | outcomes)" 'accepted accepted rejected'
    done
}

test_work_that_explodes_is_refused() {
    echo 'S -> S S S S S S | a | ε' >g
    awk 'BEGIN { for (i = 0; i < 3000; i++) printf "a"; print "\na" }' >sentences
    for method in earley cyk unger; do
        fails myyacc --max-nodes=100000 --steps=$method g <sentences
        contains stderr '<stdin>:1:1: error: this sentence takes more work than is allowed for 100000'
        equal "$(outcomes <stdout)" accepted
    done
    awk 'BEGIN { for (i = 0; i < 40; i++) printf "N%d -> N%d N%d\n", i, i + 1, i + 1; print "N40 ->" }' >g
    for method in ll1 lalr; do
        echo | fails myyacc --max-nodes=1000 --steps=$method g
        contains stderr '--max-nodes=N raises the limit'
    done
    echo 'S -> a S | b S | c S | d S | ε' >g
    fails myyacc --max-expansions=10000 --analyze --lookahead=20 g
    contains stdout 'LL(3): yes'
    lacks stdout 'LL(20)'
    contains stderr '--max-expansions raises the limit'
    echo 'S -> a b c d' >g
    fails myyacc --max-expansions=20 --table=simple g
    contains stderr 'more than 20 cells'
    succeeds myyacc --max-expansions=20 --analyze g
    contains stdout 'weak precedence: undecided'
}

test_chomskys_form_stays_small_where_greibachs_explodes() {
    { echo "S -> $(seq -f 'N%g' 30 | xargs)"; seq -f 'N%g -> a | ε' 30; } >g
    succeeds myyacc --transform=chomsky g
    fails myyacc --max-expansions=10000 --transform=greibach g
    contains stderr 'g:1:6: error: --transform=greibach writes more than 10000 symbols'
    myyacc --transform=chomsky,greibach g >new
    equal "$(echo aaa | myyacc --steps=earley new | outcomes)" accepted
}

test_a_wide_table_of_relations_is_listed() {
    echo "S -> $(seq -f 't%g' 90 | xargs)" >g
    succeeds myyacc --table=operator g
    contains stdout '  t89   = t90'
}

test_questions_that_do_not_go_together_are_refused() {
    echo 'S -> a' >g
    fails myyacc --steps=early g
    contains stderr "did you mean 'earley'?"
    fails myyacc --table=cyk g
    contains stderr '--table takes ll1, lr0, slr, lalr, lr1, operator, simple or weak'
    for options in --lookahead=2 '--analyze --lookahead=0' --items '--items --table=ll1' \
        '--descent --analyze' '--descent -o g.c' '--steps=cyk --all-parses'; do
        fails myyacc $options g </dev/null
        same stdout </dev/null
    done
}

# Compiles the parser of g with a driver that takes a line for a sentence and a byte for a token.
build_descent() {
    [ -f driver.o ] || {
        cat >driver.c <<'END'
#include <stdio.h>
static char line[40000], *next;
int yyparse(void);
int yylex(void) { return *next == '\n' ? 0 : *next == 'N' ? (next++, 258) : *next++; }
void yyerror(const char *message) { fprintf(stderr, "%s\n", message); }
int main(void)
{
    while ((next = fgets(line, sizeof line, stdin)))
        puts(yyparse() == 0 ? "accepted" : "rejected");
    return 0;
}
END
        compile driver.o -c driver.c
    }
    myyacc -Wnone --descent g >parser.c
    compile parser -std=c89 -pedantic -Wall -Wextra -Werror parser.c driver.o
}

test_descent_has_a_function_for_each_nonterminal() {
    echo "E -> T E'; E' -> + T E' | ε; T -> ( E ) | if | \\ | ' | */" >g
    build_descent
    contains parser.c 'TOKEN_IF = 258'
    contains parser.c "return yymatch('+') && parse_T(yydepth + 1) && parse_E_prime(yydepth + 1);"
    printf '%s\n' "N+(\\+')" 'N+' 'N)' | ./parser >outcome 2>messages
    equal "$(outcomes <outcome)" 'accepted rejected rejected'
    equal "$(grep -c '^syntax error' messages)" 2
    awk 'BEGIN { for (i = 0; i < 30000; i++) printf "("; print "" }' | succeeds ./parser
    contains stderr 'memory exhausted'

    printf '%%token NUM "a number" parse_s\n%%%%\ns: NUM { f(); } a.b | parse_s | "<=";\na.b: a_b;\na_b: ;\n' >g
    build_descent
    contains parser.c 'Actions are dropped'
    equal "$(printf 'N\nNN\n' | ./parser | outcomes)" 'accepted rejected'
    myyacc -p calc_ --descent g >parser.c
    contains parser.c '#define yyparse calc_parse'
}

test_descent_refuses_a_grammar_that_is_not_ll1() {
    echo 'E -> E + a | a' >g
    fails myyacc --descent g
    contains stderr 'on a, predict [E: E + a] or [E: a]'
    same stdout </dev/null
}

slow_test_descent_parsers_of_random_grammars_accept_what_earley_does() {
    # The generator is Park and Miller's, so that every awk makes the same grammars.
    awk 'function below(n) { seed = seed * 16807 % 2147483647; return seed % n }
         BEGIN { seed = 7
                 for (g = 0; g < 400; g++) {
                     line = "S -> A B c"
                     for (n = 1; n <= 3; n++) {
                         line = line "; " substr("SAB", n, 1) " ->"
                         for (rules = n > 1 ? 2 : 1; rules > 0; rules--) {
                             for (k = below(4); k > 0; k--)
                                 line = line " " substr("aabbcSAB", 1 + below(8), 1)
                             line = line (rules > 1 ? " |" : "")
                         }
                     }
                     if (line ~ /a/ && line ~ /b/) print line
                 } }' >grammars
    awk 'BEGIN { for (i = count = 0; i <= count; i++) {
                     print word[i]
                     for (k = 1; k <= 3 && length(word[i]) < 5; k++) word[++count] = word[i] substr("abc", k, 1)
                 } }' >sentences
    tried=0
    while [ $tried -lt 8 ] && read -r rules; do
        echo "$rules" >g
        myyacc --descent g >parser.c 2>refusal || continue
        build_descent
        ./parser <sentences >outcome 2>messages
        myyacc -Wnone --steps=earley g <sentences | grep -x 'accepted\|rejected' | same outcome
        cat outcome >>all
        tried=$((tried + 1))
    done <grammars
    equal $tried 8
    [ "$(grep -c accepted all)" -gt 24 ] || fail 'too few sentences are valid'
}
