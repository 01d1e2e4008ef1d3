# %define parse.repair.

. "$ROOT/tests/parsers/helpers.sh"
. "$ROOT/tests/parsers/repair/random.sh"

REPAIR=$PARSERS/repair
CLEAN='result 0, left 0 and 0'

located() {
    build p "$REPAIR/program.y" -Dapi.pure=full --locations "$@"
}

# repairs INPUT EVENTS: and the parse succeeds, with nothing left over.
repairs() {
    equal "$(./p "$1" | sed 's/syntax error, //g')" "$2 $CLEAN"
}

repairs_each_kind_of_mistake() {
    repairs 'p1+2;' 'print(3)'
    repairs 'p(1+2  ;p3;' "[6-6: missing ')'] print(3) print(3)"
    repairs 'p((1' "[5-5: missing ')' and ')' and ';'] print(1)"
    repairs 'p1+;' '[4-4: missing digit] print(1)'
    repairs 'p1+2Z;' '[5-6: extra letter] drop(90) print(3)'
    repairs 'p1+2(p3;' "[5-6: found '(' instead of ';'] print(3) print(3)"
    repairs 'p1 p2 p3;' "[3-3: missing ';'] print(1) [6-6: missing ';'] print(2) print(3)"
    repairs 'p1 p2+3 p4+#5;' \
        "[3-3: missing ';'] print(1) [8-8: missing ';'] print(5) [12-13: extra '#'] print(9)"
    # The default reductions would make a sum of 1+2, which no '*' can follow.
    repairs 'p1+2a*3;' "[5-6: extra 'a'] print(7)"
    # The scanner has reported its own error.
    repairs 'p1!+2;' 'print(3)'
    repairs 'p1!+2p3;' "[6-6: missing ';'] print(3) print(3)"
    repairs 'p1+Z!2!;' '[4-5: extra letter] drop(90) print(3)'
}

test_each_back_end_repairs_each_kind_of_mistake() {
    located --backend=code
    repairs_each_kind_of_mistake
    CFLAGS="-Os -I$BUILD/include" located --backend=tables --shared-runtime
    repairs_each_kind_of_mistake
    build p "$REPAIR/program.y" --locations -Dparse.lac=full -Dparse.error=verbose -t
    repairs_each_kind_of_mistake
    repairs 'p1+2)*3;' "[5-6: extra ')'] print(7)"
}

test_a_repair_keeps_to_its_bounds_and_its_tokens_are_destroyed_once() {
    located
    # No %insert makes a letter.
    equal "$(./p 'g;p1;')" \
        "[2-3: syntax error, unexpected ';', expecting letter] drop(1) result 1, left 0 and 0"
    equal "$(./p 'p1a;p2;')" "[3-3: syntax error, missing ';'] print(1) drop(2) result 1, left 0 and 0"
    equal "$(STEPS=0 ./p 'p1;[12]p3;')" \
        "print(1) [5-6: syntax error, unexpected digit] drop(1) drop(2) recovered print(3) $CLEAN"
    # Only `error` can follow '[', so the search reads to the end and fails.
    repairs '[g1g2g3]p7;' "[2-3: unexpected 'g'] drop(1) drop(2) drop(3) recovered print(7)"
    # An action drops the inserted token, so the repair is not tried again.
    equal "$(./p c)" "[2-2: syntax error, missing ';'] \
[2-3: syntax error, unexpected end of file, expecting ';'] result 1, left 0 and 0"
    repairs 'p(1.p2;' "[4-4: missing ')'] print(1) unread(p2;) print(2)"
    equal "$(./p "p1$(printf 'Z%.0s' $(seq 260))" | sed 's/drop(90) //g')" \
        '[3-4: syntax error, unexpected letter, expecting '"';' or stop or '+'] drop(1) result 1, left 0 and 0"

    for n in 1 2 3 4 5 6 7 8; do
        FAIL_AT=$n ./p 'p(((((1;p2+3;p4 5;' >>outcomes
    done
    equal "$(grep -vc 'left 0 and 0' outcomes)" 0
    equal "$(head -n 4 outcomes | grep -c 'memory exhausted.* result 2')" 4
}

test_a_message_says_what_parse_error_asks_for() {
    located -Dparse.error=explained
    repairs 'p(1+2;p3+;p4;g#A;' "[6-6: missing ')' (or '+' or '*'); the '(' at 1:2 is still open] \
print(3) [10-10: missing a digit (or '(')] print(3) print(4) [15-16: extra '#'] goto(A)"
    # The list is that from before any reduction, also where the search fails.
    equal "$(STEPS=0 ./p 'p1)')" \
        "[3-4: unexpected ')', expected ';', 'stop', '+' or '*'] drop(1) result 1, left 0 and 0"
    build p "$REPAIR/program.y" -Dparse.error=simple
    equal "$(./p 'p(1;')" "[syntax error] print(1) $CLEAN"
}

test_an_exception_loses_no_token_that_was_read_ahead() {
    myyacc -o p.cc "$REPAIR/program.y"
    c++ $SANITIZERS -o p p.cc
    equal "$(./p 'p1t;p2;p3;')" "[syntax error, missing ';'] print(1) drop(2) drop(3) result -1, left 0 and 0"
}

test_a_class_repairs_with_values_that_can_only_be_moved() {
    myyacc -o c.cc "$REPAIR/class.y"
    c++ $SANITIZERS -I"$ROOT" -Wall -Wextra -Werror -o c c.cc
    equal "$(./c '(12;3+;(4);')" \
        "[1.4: missing ')' +')'] 2 at 1.4 [1.7: missing digit +digit] 10 at 1.7 1 at 1.11 result 0, alive 0"
    equal "$(./c '1!+2;3+)4;')" \
        "[1.2: no such token] 3 at 1.5 [1.8: extra ')' -')'] 7 at 1.10 result 0, alive 0"
    equal "$(./c '1t;2;3;')" "[1.2: missing ';' +';'] 1 at 1.2 result -1, alive 0"
    equal "$(./c '3+;(4);(12;(1)2+3;4;' fragile)" 'result 0, alive 0, after faults'
}

# inserts DECLARATIONS RULES MESSAGE: the first thing that the parser says about "<>".
inserts() {
    { simple_driver && printf '%%define parse.repair %s\n%%%%\n%s\n' "$1" "$2"; } >g.y
    build g g.y
    equal "$(./g '<>' | sed 's/\].*//; s/.syntax error, //')" "$3"
}

test_a_token_without_a_type_has_a_value_if_code_can_see_it() {
    # Only 'f' has none: the others are read directly, as $$, from the middle, as $0, or when dropped.
    rules="s: '<' x '>';
        x: 'a' { (void)\$1; } | b { (void)\$1; } | 'c' { (void)\$1; } none | 'd' zero | 'e' | f { (void)\$1; };
        b: also_b; also_b: 'b' { }; none: %empty; zero: %empty { (void)\$0; }; f: 'f' { \$\$ = 1; };"
    inserts "%token 'a' 'b' 'c' 'd' 'e' 'f' %destructor { (void)\$\$; } 'e'" "$rules" "missing 'f'"
    inserts '%insert { $$ = 1; } <>' "$rules" "missing 'c'"
}

test_a_token_in_a_list_has_a_value_only_if_code_can_see_the_list() {
    inserts '' "s: '<' x+ '>' | '(' x* ')'; x: 'a';" "missing 'a'"
    inserts '' "s: '<' x+ '>' { YYFREE(\$2.items); }; x: 'a';" "unexpected '>', expecting 'a'"
}

test_a_reference_far_below_its_rule_can_see_any_token() {
    inserts '' "s: '<' x '>'; x: 'a' | 'b' x { if (0) (void)\$-2000000; };" \
        "unexpected '>', expecting 'a' or 'b'"
}

test_a_keyword_that_falls_back_is_a_name_in_the_input_but_is_not_inserted_as_one() {
    inserts "%token 'k' %fallback 'n' 'k'" "s: '<' x 'n' '>' { (void)\$3; } | 'k'; x: %empty | '-';" \
        "unexpected '>', expecting 'n'"
    equal "$(./g '<k>')" 0
    equal "$(./g '<k')" "[syntax error, missing '>'] 0"
}

test_each_start_symbol_is_repaired_under_any_prefix() {
    cat >g.y <<'END'
%define parse.repair %define api.prefix {pair} %define api.pure %define api.token.raw
%parse-param { int filler }
%start one two
%code {
#include <stdio.h>
static int pairlex(PAIRSTYPE *value) { static int count; *value = 1; return count++ % 2 ? 0 : OPEN; }
static void pairerror(int filler, const char *message) { printf("%s (%d); ", message, filler); }
}
%token OPEN CLOSE NUMBER
%insert { $$ = filler; } NUMBER
%%
one: OPEN NUMBER* CLOSE { printf("one %d; ", (int)$2.count); };
two: OPEN NUMBER { printf("two %d", $2); };
%%
int main(void) { return pairparse_one(4) + pairparse_two(5); }
END
    build g g.y
    equal "$(./g)" 'syntax error, missing CLOSE (4); one 0; syntax error, missing NUMBER (5); two 5'
}

# refuses DECLARATIONS MESSAGE OPTION...
refuses() {
    printf '%s\n%%%%\ns: A;\n' "%token A $1" >g.y
    message=$2
    shift 2
    fails myyacc -Werror "$@" g.y
    contains stderr "$message"
    contains stderr 'g.y:1'
}

test_what_cannot_be_repaired_is_refused() {
    refuses '%define parse.repair %glr-parser' 'parse.repair is not available in a GLR parser'
    refuses '%define parse.repair' 'parse.repair is not available in a push parser' -Dapi.push-pull=both
    refuses '%insert { } A' '%insert is useless without %define parse.repair'
    refuses '%define parse.repair %insert { } s' '%insert is for tokens that a repair can insert, and s'
    refuses '%define parse.repair %insert { } error' 'and error is not one'
    refuses '%define parse.repair %insert { } A A' 'A already has an %insert'
}

test_a_repair_costs_what_an_exhaustive_search_finds() {
    repairs_are_cheapest 0 6
}
