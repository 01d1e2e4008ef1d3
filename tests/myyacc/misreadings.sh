# Grammars that are valid, but do not mean what they seem to.

# write RULES: in them, \n stands for a line end.
write() {
    printf '%%token A B END 0\n%%%%\n%b\n' "$1" >t.y
}

# warnings [OPTION...]: leaves those about misreadings in `messages`.
warnings() {
    succeeds myyacc -fno-caret -fsyntax-only "$@" t.y
    grep -v -e conflict -e 'used by no rule' stderr >messages || :
}

# lint_says <<ROWS: each is `rules :: place :: text`, and gets that one warning only under --lint.
lint_says() {
    while IFS= read -r row; do
        rest=${row#* :: }
        write "${row%% :: *}"
        warnings
        same messages </dev/null
        warnings --lint
        equal "$(wc -l <messages)" 1
        contains messages "t.y:$(echo ${rest%% :: *}): warning: "
        contains messages "${rest#* :: }"
    done
}

test_habits_from_other_notations_get_our_spelling() {
    lint_says <<'ROWS'
s: A [t] | t; t: B;          :: 3:7  :: is written t?
s: A { t } | t; t: B;        :: 3:6  :: item*
s: A { ',' A } B;            :: 3:6  :: item*
s: A { A | B };              :: 3:6  :: item*
s: A{2,3};                   :: 3:5  :: not a count
s:\n | A\n | B;              :: 4:2  :: an empty alternative
s: A "+" B;                  :: 3:6  :: write '+'
s: "while" B;                :: 3:4  :: %token NAME "while"
ROWS
}

test_a_grammar_with_shorthand_is_told_without_being_asked() {
    write "s: A+? | B [t] | t { t } | '+' \"+\"; t: B B;"
    warnings
    equal "$(cut -d : -f 3 messages | xargs)" '4 13 20 32'
    warnings -Wno-other
    same messages </dev/null
}

test_sound_grammars_draw_no_warning() {
    while IFS= read -r rules; do
        write "$rules"
        warnings --lint
        same messages </dev/null
    done <<'ROWS'
s: A[t] { $$ = $t; } | t; t: B;
s: A[t] { f(@[t]); } | t[t] | B[unused] A; t: B;
s: A { } | B { A; } | A B { YYACCEPT; } | B B { /* A */ };
s:\n | s A\n | s B;
s: /* none */\n | A\n | B;
s: | A | B;
s:\n | A;
s: A? B* | option(A+) '+';
ROWS
}

# Each parser is also run, so the table says which rules loop and is not taken on trust.
slow_test_error_rules_are_warned_of_exactly_if_they_loop() {
    while IFS= read -r row; do
        cat >t.y <<END
%{
static const char *input;
static int yylex(void) { return *input ? *input++ : 0; }
static void yyerror(const char *message) { (void)message; }
%}
%token END 0
%%
list: %empty | list item;
item: 'a' ';' | '{' list '}' | ${row#* :: } ;
%%
int main(void) { input = "{a;?"; return yyparse() == 2; }
END
        warnings --lint
        myyacc --backend=tables -Wnone t.y
        compile parser y.tab.c
        if [ "${row%% *}" = loops ]; then
            grep -q '^t.y:9:.*can loop for ever' messages
            exits 124 timeout 0.1 ./parser
        else
            lacks messages 'can loop'
            succeeds ./parser
        fi
    done <<'ROWS'
loops :: error { yyerrok; }
loops :: error { yyclearin; yyerrok; }
loops :: error { yyerrok; } ';'
loops :: error rest { yyerrok; }; rest: %empty | ';'
loops :: error { YYERROR; }
loops :: error END
ends  :: error
ends  :: error { yyclearin; }
ends  :: error ';' { yyerrok; }
ends  :: '{' list error { yyerrok; }
ends  :: error END { YYABORT; }
ends  :: error { if (yychar == END) YYABORT; yyerrok; yyclearin; }
ROWS
}

test_an_error_rule_that_never_drops_the_faulty_token_is_warned_of() {
    for action in 'yyerrok;' 'yyerrok; yyclearin;' ''; do
        cat >t.y <<END
%{
static const char *input = "a?a";
static int yylex(void) { return *input ? *input++ : 0; }
static void yyerror(const char *message) { (void)message; }
%}
%%
list: %empty | list 'a' | list error { $action };
%%
int main(void) { return yyparse(); }
END
        warnings --lint
        myyacc --backend=tables t.y
        compile parser y.tab.c
        case $action in
        *yyclearin* | '') lacks messages 'can loop' && succeeds ./parser ;;
        *) contains messages 'still unread' && exits 124 timeout 0.1 ./parser ;;
        esac
    done
}
