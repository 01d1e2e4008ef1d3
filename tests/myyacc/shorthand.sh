# Parameterized rules, %inline and the standard library.

# parser NAME [OPTION...] <<DECLARATIONS_AND_RULES: builds a program that parses each argument. A
# letter is a WORD, whose value is on the heap; a digit is a NUMBER. The program says what it
# destroys, and ends each parse with its status and the number of blocks that are still held.
# The allocation that $FAIL_AT counts to fails.
parser() {
    name=$1
    shift
    {
        cat <<'END'
%code top {
#include <stdio.h>
#include <stdlib.h>
static int held, allocations;
static void *take(size_t size) { held++; return malloc(size); }
static void give(void *block) { held -= block != NULL; free(block); }
static int fails_now(void) { return getenv("FAIL_AT") && ++allocations == atoi(getenv("FAIL_AT")); }
#define YYMALLOC(size) (fails_now() ? NULL : take(size))
#define YYFREE give
}
%code {
static int yylex(void);
static void yyerror(const char *message) { printf("%s ", message); }
}
%locations
%union { char *word; int number; }
%token <word> WORD
%token <number> NUMBER
%destructor { if ($$) printf("~%c ", *$$); give($$); } <word>
END
        cat
        cat <<'END'
%%
static const char *start, *input;
static int yylex(void)
{
    int c = *input;
    yylloc.first_column = (int)(input - start);
    yylloc.last_column = yylloc.first_column + 1;
    input += c != 0;
    if (c >= 'a' && c <= 'z') {
        *(yylval.word = (char *)take(1)) = (char)c;
        return WORD;
    }
    yylval.number = c - '0';
    return c >= '0' && c <= '9' ? NUMBER : c;
}
int main(int argc, char **argv)
{
    while (--argc > 0) {
        int status;
        start = input = *++argv;
        status = yyparse();
        printf("=%d held=%d\n", status, held);
    }
    return 0;
}
END
    } >"$name.y"
    myyacc -Werror "$@" -o "$name.c" "$name.y"
    compile "$name" -std=c89 -Wall -Wextra -Wpedantic -Wshadow -Wconversion -Werror "$name.c"
}

# Every string of up to four of these characters: sentences, and all manner of damage to them.
strings_of() {
    for a in '' "$@"; do for b in '' "$@"; do for c in '' "$@"; do for d in '' "$@"; do
        printf '%s\n' "$a$b$c$d"
    done; done; done; done | sort -u
}

# agree CHARACTER...: the programs `short` and `long` do the same, and hold nothing back.
agree() {
    strings_of "$@" | tr '\n' '\0' >inputs
    xargs -0 ./long <inputs >expected
    xargs -0 ./short <inputs >actual
    same actual <expected
    contains actual '=0 held=0'
    equal "$(grep -c -v 'held=0$' actual)" 0
}

test_lists_have_a_count_and_items() {
    parser p <<'END'
%code {
#define SHOW(list) for (i = 0; i < list.count; i++) printf("%d ", list.items[i]); YYFREE(list.items)
static int i;
}
%%
s: '*' NUMBER* { SHOW($2); }
 | '+' NUMBER+[some] { SHOW($some); }
 | ',' separated_list(',', NUMBER) { SHOW($2); }
 | ';' separated_nonempty_list(';', NUMBER) { SHOW($2); }
 ;
END
    ./p '*' '*12345678901234567' + +12 , ,1,2,3 ,1, ';' ';4;5' >out
    same out <<'END'
=0 held=0
1 2 3 4 5 6 7 8 9 0 1 2 3 4 5 6 7 =0 held=0
syntax error =1 held=0
1 2 =0 held=0
=0 held=0
1 2 3 =0 held=0
syntax error =1 held=0
syntax error =1 held=0
4 5 =0 held=0
END
}

test_a_list_that_no_action_takes_is_destroyed() {
    parser p <<'END'
%%
s: '1' | '.' WORD* { printf("action "); }
 | ':' list(delimited('(', WORD+, ')'))
 | '!' WORD+ { printf("%d ", $2.count); give($2.items[0]); YYFREE($2.items); } '!'
 | '?' WORD+ { printf("%d ", $2.count); } '?' { give($2.items[0]); YYFREE($2.items); }
 | '[' error ']' | '[' WORD* '.'
 ;
END
    ./p .ab ':(ab)(c)' ':(ab)(c' '!a!' '!a.' '?a?' '?a.' '[ab,c]' >out
    same out <<'END'
~a ~b action =0 held=0
~a ~b ~c =0 held=0
syntax error ~c ~a ~b =1 held=0
1 =0 held=0
1 syntax error =1 held=0
1 =0 held=0
1 syntax error ~a =1 held=0
syntax error ~a ~b ~c =0 held=0
END
}

test_a_list_that_cannot_grow_leaks_nothing() {
    parser p <<'END'
%%
s: separated_nonempty_list(WORD, delimited('(', WORD*, ')'));
END
    for allocation in 1 2 3 4 5; do
        FAIL_AT=$allocation ./p '(abcdefghi)x(j)' >out
        contains out 'memory exhausted'
        contains out '=2 held=0'
    done
    FAIL_AT=6 ./p '(abcdefghi)x(j)' >out
    contains out '=0 held=0'
}

test_the_library_acts_as_the_rules_it_stands_for() {
    parser short <<'END'
%%
s: '.' WORD? { printf("%c ", $2 ? *$2 : '-'); give($2); }
 | preceded(WORD, NUMBER) terminated(NUMBER, WORD) { printf("%d ", $1 * 10 + $2); }
 | delimited(NUMBER, WORD, WORD) { printf("%c ", *$1); give($1); }
 | error '.'
 ;
END
    parser long <<'END'
%type <word> option delimited
%type <number> preceded terminated
%code { static void drop(char *word) { printf("~%c ", *word); give(word); } }
%%
s: '.' option { printf("%c ", $2 ? *$2 : '-'); give($2); }
 | preceded terminated { printf("%d ", $1 * 10 + $2); }
 | delimited { printf("%c ", *$1); give($1); }
 | error '.'
 ;
option: { $$ = NULL; } | WORD;
preceded: WORD NUMBER { drop($1); $$ = $2; };
terminated: NUMBER WORD { drop($2); $$ = $1; };
delimited: NUMBER WORD WORD { drop($3); $$ = $2; };
END
    agree a b 1 2 .
}

test_parameterized_rules_act_as_their_expansions() {
    parser short <<'END'
%rule pair(X, Y) <number>: X ',' Y { $$ = $X * 10 + $Y; } | Y '.' ;
%%
s: pair(NUMBER, same(negated(NUMBER)))[both] { printf("%d ", $both); }
 | same(WORD) { printf("%c ", *$1); give($1); }
 ;
%rule negated(X) <number>: '-' { printf("minus "); } X { $$ = -$X; }
%rule same(X) <X>: X ;
END
    parser long <<'END'
%type <number> pair negated same_negated
%type <word> same_word
%%
s: pair { printf("%d ", $1); } | same_word { printf("%c ", *$1); give($1); };
pair: NUMBER ',' same_negated { $$ = $1 * 10 + $3; } | same_negated '.';
negated: '-' { printf("minus "); } NUMBER { $$ = -$3; };
same_negated: negated;
same_word: WORD;
END
    agree a 1 2 , - .
}

test_inline_operators_keep_their_own_precedence() {
    parser p <<'END'
%left '+' '-'
%left '*'
%precedence SIGN
%type <number> e
%rule %inline op <number>: '+' { $$ = 1; } | '-' { $$ = -1; } | times ;
%rule %inline times <number>: '*' { $$ = 0; } ;
%rule %inline sign: '-' %prec SIGN ;
%%
s: e { printf("%d ", $1); };
e: e op e { $$ = $op ? $1 + $2 * $3 : $1 * $3; } | sign e { $$ = -$2; } | NUMBER;
END
    ./p '1+2*3' '2*3+1' 8-2-1 -1+2 >out
    same out <<'END'
7 =0 held=0
7 =0 held=0
5 =0 held=0
1 =0 held=0
END
}

test_inline_rules_act_as_their_expansions() {
    parser short <<'END'
%rule %inline maybe(X) <number>: %empty { printf("none "); } | X X { printf("two "); $$ = $1 + $2; } ;
%%
s: WORD { printf("first "); } maybe(NUMBER)[a] ',' { printf("%c ", *$1); } maybe(NUMBER)[b] '.'
   { printf("%d %d at %d-%d %d ", $a, $b, @a.first_column, @a.last_column, @7.first_column); give($1); };
END
    parser long <<'END'
%code {
static void show(const char *kinds, int a, int b, int from, int to, int dot)
{
    printf("%s %d %d at %d-%d %d ", kinds, a, b, from, to, dot);
}
}
%%
s: WORD first ',' near '.' { show("none none", 0, 0, 1, 1, @5.first_column); give($1); }
 | WORD first ',' near NUMBER NUMBER '.' { show("none two", 0, $5 + $6, 1, 1, @7.first_column); give($1); }
 | WORD first NUMBER NUMBER ',' far '.' { show("two none", $3 + $4, 0, 1, 3, @7.first_column); give($1); }
 | WORD first NUMBER NUMBER ',' far NUMBER NUMBER '.'
   { show("two two", $3 + $4, $7 + $8, 1, 3, @9.first_column); give($1); };
first: { printf("first "); };
near: { printf("%c ", *$<word>-2); };
far: { printf("%c ", *$<word>-4); };
END
    agree a 12 , .
}

test_an_inlined_action_that_leaves_destroys_what_it_cannot_see() {
    parser p <<'END'
%rule %inline word <word>: WORD ;
%rule %inline check: NUMBER { if ($1 == 1) YYERROR; else if ($1 == 2) YYABORT; /* YYACCEPT */ } ;
%rule %inline nested: WORD check { give($1); } ;
%%
s: WORD word nested WORD* ',' word { give($1); give($2); give($6); } | error ;
END
    ./p abc0de,f abc1de,f abc2,f >out
    same out <<'END'
~d ~e =0 held=0
~c ~f ~d ~e ~b ~a =0 held=0
~c ~f ~b ~a =1 held=0
END
}

test_an_inline_option_makes_no_conflict() {
    parser p <<'END'
%%
s: ioption(NUMBER)[n] NUMBER '.' { printf("%d %d ", $n, $2); };
END
    ./p 12. 3. >out
    same out <<'END'
1 2 =0 held=0
0 3 =0 held=0
END
}

test_a_nonterminal_can_be_declared_to_be_a_list() {
    parser p <<'END'
%type <row[]> table
%type <WORD[]> row
%%
s: table { printf("%d ", $1.count);
           while ($1.count-- > 0) {
               while ($1.items[$1.count].count > 0)
                   give($1.items[$1.count].items[--$1.items[$1.count].count]);
               YYFREE($1.items[$1.count].items);
           }
           YYFREE($1.items); }
 | '.' table ;
table: %empty | separated_nonempty_list(',', row) ;
row: '(' WORD* ')' { $$ = $2; } ;
END
    ./p '' '(ab),()' '.(a),(b)' '(a),(b).' >out
    same out <<'END'
0 =0 held=0
2 =0 held=0
~a ~b =0 held=0
2 syntax error =1 held=0
END
}

test_a_tag_at_the_first_use_overrules_that_of_the_rule() {
    parser p <<'END'
%rule boxed(X) <number>: '[' X ']' { $$ = $2; } ;
%%
s: boxed(NUMBER) boxed(WORD) <word> { printf("%d %c ", $1, *$2); give($2); };
END
    equal "$(./p '[1][a]')" '1 a =0 held=0'
}

test_shorthand_leaks_nothing_under_glr() {
    parser short -Wno-conflicts-sr,no-conflicts-rr,no-other <<'END'
%glr-parser
%rule %inline sign <number>: '+' { $$ = 1; } | '-' { YYERROR; } ;
%%
s: WORD* sign { printf("%d ", $2); } | separated_list(',', WORD?)[l] '.' | error '.' ;
END
    strings_of a + - , . | tr '\n' '\0' | xargs -0 ./short >out
    contains out '~a 1 =0 held=0'
    equal "$(grep -c -v 'held=0$' out)" 0
}

test_lists_work_with_every_kind_of_value_type() {
    for types in '%token N' '%define api.value.type {double} %token N' \
        '%define api.value.type union %token <long> N' '%union { char pad[3]; short n; } %token <n> N'; do
        case $types in *'<long>'*) member=.N ;; *'<n>'*) member=.n ;; *) member= ;; esac
        cat >t.y <<END
$types
%code { static int yylex(void); static void yyerror(const char *message) { (void)message; } }
%type <N[]> row
%printer { fprintf(yyo, "%d", \$\$.count); } row
%debug
%start s
%%
row: N+;
s: separated_list(',', row) { int is_right = \$1.count == 1 && \$1.items[0].items[2] == 3;
                             YYFREE(\$1.items[0].items); YYFREE(\$1.items); if (!is_right) YYABORT; };
%%
static int yylex(void) { static short count; yylval$member = ++count; return count <= 3 ? N : 0; }
int main(void) { return yyparse(); }
END
        myyacc t.y
        compile t -Wall -Wextra -Werror y.tab.c
        ./t
    done
    c++ -Wall -Wextra -Werror -fsyntax-only -xc++ y.tab.c
}

test_a_type_that_only_an_inline_rule_has_gets_room_in_a_union_of_types() {
    cat >t.y <<'END'
%define api.value.type union
%code requires { typedef struct { long part[8]; } Wide; }
%code { static int yylex(void); static void yyerror(const char *message) { (void)message; } }
%rule %inline wide <Wide>: 'w' { $$.part[7] = 7; } ;
%%
s: wide { if (sizeof(YYSTYPE) < sizeof(Wide) || $1.part[7] != 7) YYABORT; };
%%
static int yylex(void) { static int count; return count++ ? 0 : 'w'; }
int main(void) { return yyparse(); }
END
    myyacc t.y
    compile t y.tab.c
    ./t
}

test_reports_and_traces_show_the_names_as_written() {
    echo "%% s: list(stmt) '.' stmt* '.' separated_list(',',stmt?) '.' list option; stmt: 'x'; list: 'l'; option: 'o';" >t.y
    myyacc -v -t t.y
    contains y.output "s: list(stmt) '.' list(stmt) '.' separated_list(',',stmt?) '.' list option"
    contains y.output "separated_nonempty_list(',', stmt?) ',' stmt?"
    contains y.tab.c '"list(stmt)"'
}

test_an_own_rule_hides_the_librarys_except_from_a_suffix() {
    echo "%rule list(X): '[' X ']'; %% s: list('a') 'a'*;" >t.y
    myyacc -v t.y
    contains y.output "list('a'): '[' 'a' ']'"
    contains y.output "| 'a'* 'a'"
}

# refuses GRAMMAR MESSAGE
refuses() {
    printf '%s\n' "$1" >t.y
    fails myyacc t.y
    contains stderr "$2"
    equal "$(grep -c ': error: ' stderr)" 1
}

test_faulty_shorthand_is_refused() {
    refuses '%% s: separated_list("a");' 'separated_list takes 2 arguments, not 1'
    refuses '%rule f(X): X; %rule f(Y): Y; %% s: f("a");' '%rule f is defined twice'
    refuses '%rule f(X, X): X; %% s: f("a", "b");' 'two parameters are called X'
    refuses '%% s: missing* { $1.count; };' "symbol 'missing' is used"
    refuses '%token <a> A %% s: option(A) <b>;' 'option(A) already has another type'
    refuses '%type <itme[]> s %% s: ; item: "a";' "did you mean 'item'?"
    contains stderr 'the X of <X[]> is a symbol'
    refuses '%type <s[]> s %% s: ;' 'the type of s contains itself'
    refuses '%token <s[]> A %% s: A;' 'A is a token, so it cannot be a list'
    refuses '%rule two(X): X X; %% s: two;' 'the %rule of that name takes 1 argument'
    refuses '%token A %% s: A* { $A; };' 'give A* a [label]'
    refuses '%token A %% s: A[a]*;' 'it goes before the [label]'
    refuses '%start op %rule %inline op: "+"; %% s: op;' 'the start symbol op is %inline'
    refuses '%rule %inline op: "+" | "-"; %% s: op { $1; } "a";' 'a mid-rule action cannot refer to op'
}
