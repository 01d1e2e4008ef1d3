# --interpret, --steps and --all-parses.

sums() {
    cat >g.y <<'END'
%token NUM LE "<="
%nonassoc '<' LE
%left '+'
%%
e: e '+' e | e '<' e | e "<=" e | '(' l ')' | NUM;
l: %empty | l e ' ';
END
}

# ask SENTENCE OPTION...
ask() {
    printf '%s\n' "$1" >sentences
    shift
    succeeds myyacc -Wnone "$@" g.y <sentences
}

test_each_line_gets_a_tree_or_an_error() {
    sums
    printf 'NUM + ()\r\nNUM < NUM NUM\n\nNUM +' >sentences
    succeeds myyacc --interpret g.y <sentences
    same stdout <<'END'
> NUM + ()
e
|- e
|  `- NUM
|- '+'
`- e
   |- '('
   |- l
   |  `- %empty
   `- ')'

> NUM < NUM NUM
syntax error at token 4 (column 11), NUM
expected: $end '+'

>
syntax error at the end of the sentence
expected: NUM '('

> NUM +
syntax error at the end of the sentence
expected: NUM '('

END
}

test_a_token_may_be_written_in_any_of_its_ways() {
    sums
    for sentence in "'(' NUM ' ' ')' LE NUM" "( NUM ' ' ) \"<=\" NUM \$end" "(NUM' ')<=NUM"; do
        ask "$sentence" --interpret
        equal "$(sed 1d stdout | tr -d '|`\n-' | tr -s ' ')" "e e '(' l l %empty e NUM ' ' ')' \"<=\" e NUM"
    done
}

test_an_unknown_word_is_an_error_and_later_lines_are_still_parsed() {
    sums
    printf 'NUM\nNUM + NUN e\nNUM $end NUM\nNUM + NUM\n' >sentences
    fails myyacc --interpret g.y <sentences
    contains stderr "<stdin>:2:7: error: the grammar has no token NUN; did you mean 'NUM'?"
    contains stderr '<stdin>:2:11: error: e is a nonterminal'
    contains stderr '<stdin>:3:5: error: nothing may follow'
    equal "$(grep -c '^e$' stdout)" 2
}

test_steps_show_the_stack_the_input_and_the_action() {
    printf "%%%%\ns: 'a' s | 'b';\n" >g.y
    ask 'a b' --interpret --steps
    sed -n 2,8p stdout >steps
    same steps <<'END'
stack          input         action
0              'a' 'b' $end  shift 1
0 'a' 1        'b' $end      shift 2
0 'a' 1 'b' 2  $end          reduce s: 'b'
0 'a' 1 s 4    $end          reduce s: 'a' s
0 s 3          $end          shift 5
0 s 3 $end 5   $end          accept
END
}

test_parses_are_counted_exactly_and_the_first_few_shown() {
    sums
    ask 'NUM + NUM + NUM' --interpret --all-parses
    contains stdout '2 parses'
    equal "$(grep -c '^parse' stdout)" 2
    equal "$(grep -c 'which the LR parser chooses' stdout)" 1
    # The fiftieth Catalan number.
    ask "NUM $(printf '+ NUM %.0s' $(seq 50))" --all-parses
    contains stdout '1978261657756160653623774456 parses'
    equal "$(grep -c '^parse' stdout)" 4
    ask 'NUM NUM' --all-parses
    contains stdout '0 parses'
    contains stdout 'syntax error at token 2'
}

test_a_cycle_gives_infinitely_many_parses() {
    printf "%%%%\ns: s | 'a' | 'b' s;\n" >g.y
    ask 'b a' --all-parses
    contains stdout 'infinitely many parses'
    equal "$(grep -c '^parse' stdout)" 4
}

test_a_sentence_lost_to_precedence_or_to_a_default_is_explained() {
    sums
    ask 'NUM < NUM < NUM' --all-parses
    contains stdout 'The LR parser rejects this sentence of the grammar.'
    contains stdout 'but %nonassoc precedence makes the parser stop'
    printf "%%%%\ns: a 'x' 'y' | 'a' 'x' 'z'; a: 'a';\n" >g.y
    ask 'a x y' --all-parses
    contains stdout "At token 2 (column 3), 'x', in state 1, parse 1 must reduce by [a: 'a']"
    contains stdout 'but the default resolution of a conflict makes the parser shift'
    printf "%%left 'a' 'x'\n%%%%\ns: a 'x' 'y' | 'a' 'x' 'z'; a: 'a';\n" >g.y
    ask 'a x z' --all-parses
    contains stdout "but precedence makes the parser reduce by [a: 'a']"
}

test_a_parser_that_loops_is_stopped() {
    printf "%%left 'a'\n%%%%\ns: n s 'b' | 'a'; n: %%empty %%prec 'a';\n" >g.y
    ask 'a b' --steps
    contains stdout "the parser loops at token 1 (column 1), 'a': it reduces by [n: %empty] for ever"
    ask 'a b' --all-parses
    contains stdout 'The LR parser rejects this sentence of the grammar.'
}

test_a_rule_may_ask_for_the_end_of_the_input() {
    printf "%%token END 0\n%%%%\ns: 'a' END END | 'a' ';';\n" >g.y
    ask a --all-parses
    contains stdout 'parse 1, which the LR parser chooses'
}

test_a_tree_of_exponential_size_is_refused() {
    awk 'BEGIN { print "%%"; for (i = 0; i < 40; i++) printf "n%d: n%d n%d;\n", i, i + 1, i + 1
                 print "n40: | m; m: ;" }' >g.y
    echo >sentences
    fails myyacc --all-parses g.y <sentences
    contains stdout 'at least 10^360 parses'
    contains stderr '<stdin>:1:1: error: this sentence needs a tree of more than'
}

# random_parser SEED: a grammar with conflicts, whose parser prints its reductions for each line.
random_parser() {
    awk -v seed="$1" -v q="'" '
        function roll(n) { seed = seed * 16807 % 2147483647; return int(seed / 7) % n }
        function token() { return " " q substr("abc", roll(3) + 1, 1) q }
        BEGIN {
            split("%left %right %nonassoc", kinds)
            print "%{\n#include \"prologue.h\"\n%}\n%token " q "a" q, q "b" q, q "c" q
            print kinds[roll(3) + 1], q "a" q "\n" kinds[roll(3) + 1], q "b" q "\n%%"
            for (rule = 0; rule < 10; rule++) {
                text = "n" rule % 3 ":" (rule < 3 ? token() : "")
                for (left = rule < 3 ? 0 : roll(4); left > 0; left--)
                    text = text (roll(2) ? token() : " n" roll(3))
                if (text ~ /:$/) text = text " %empty"
                print text, "{ SHOW(\"" text "\"); };"
            }
            print "%%\n#include \"epilogue.h\""
        }'
}

test_the_interpreter_reduces_as_compiled_parsers_do() {
    cat >prologue.h <<'END'
#include <stdio.h>
#include <string.h>
static char line[20], *next, shown[20000];
static int yylex(void) { return *next == '\n' ? 0 : *next++; }
static void yyerror(const char *message) { (void)message; }
#define SHOW(rule) if (strlen(strcat(shown, "reduce " rule "\n")) > 10000) return 3
END
    cat >epilogue.h <<'END'
int main(void) {
    while ((next = fgets(line, sizeof line, stdin))) {
        static const char *const ends[] = {"accept", "error", "", "loop"};
        int status;
        *shown = 0;
        status = yyparse();
        printf("> %s%s%s\n", line, status == 3 ? "" : shown, ends[status]);
    }
    return 0;
}
END
    for a in a b c; do for b in '' a b c; do for c in '' a b c; do for d in '' a b c; do
        echo "$a$b$c$d"
    done; done; done; done | sort -u >sentences
    for seed in 1 2 3 4 5 6 7 8 9 10 11 12; do
        random_parser $seed >g.y
        myyacc -Wnone -o g.c g.y
        compile parser g.c
        ./parser <sentences >>compiled
        myyacc -Wnone --steps g.y <sentences | awk '
            /^>/ { print; shown = "" }
            sub(/.*  reduce /, "reduce ") { shown = shown $0 "\n" }
            /  (accept|error)$/ { print shown $NF }
            /^the parser loops/ { print "loop" }' >>interpreted
    done
    same interpreted <compiled
    [ "$(grep -c '^accept' compiled)" -gt 50 ] || fail 'too few sentences were accepted'
}

test_a_glr_grammar_is_interpreted_with_a_warning() {
    printf "%%glr-parser\n%%%%\ne: e e | 'n';\n" >g.y
    echo nnn >input
    succeeds myyacc --interpret g.y <input
    contains stderr 'where the GLR parser would split'
    equal "$(grep -c "'n'" stdout)" 3
}

test_one_option_limits_trees_and_forests() {
    printf "%%%%\ne: e e | 'n';\n" >g.y
    echo nnnnnnnnnnnnnnnnnnnn >input
    fails myyacc --interpret --max-nodes=50 g.y <input
    contains stderr 'needs a tree of more than 50 nodes'
    contains stderr '--max-nodes=N raises the limit'
    succeeds myyacc --interpret --max-nodes=100 g.y <input
    fails myyacc --all-parses --max-nodes=100 g.y <input
    contains stderr 'needs a forest of parses of more than 400 nodes'
    succeeds myyacc --all-parses --max-nodes=1000 g.y <input
    contains stdout '1767263190 parses'
}
