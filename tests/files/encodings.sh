# Files as people save them give the same output as the clean file.

write_clean_files() {
    mkdir clean
    cat >clean/t.l <<'END'
%option noyywrap
%x QUOTED
DIGIT [0-9]
%%
{DIGIT}+    |
"zéro"      { return 1; /* café */ }
\"          BEGIN(QUOTED);
<QUOTED>{
[^"]*\"     BEGIN(INITIAL);
}
%%
#define TWO \
    2
END
    cat >clean/t.y <<'END'
%token WORD "mot à mot"
%%
s: WORD { $$ = 1; /* café */ }
 | s WORD
 ;
END
    (cd clean && mylex t.l && myyacc -dv t.y)
}

# saved_with FILTER...
saved_with() {
    rm -rf saved
    mkdir saved
    "$@" <clean/t.l >saved/t.l
    "$@" <clean/t.y >saved/t.y
    (cd saved && mylex t.l && myyacc -dv t.y)
    diff -r -x t.l -x t.y clean saved
}

with_mark() {
    printf '\357\273\277'
    cat
}

without_last_newline() {
    printf %s "$(cat)"
}

test_marks_line_ends_and_utf16_change_nothing() {
    write_clean_files
    saved_with with_mark
    saved_with without_last_newline
    saved_with sed "s/\$/$(printf '\r')/"
    saved_with tr '\n' '\r'
    saved_with iconv -f UTF-8 -t UTF-16
    saved_with iconv -f UTF-8 -t UTF-16BE
}

test_utf32_is_refused_by_name() {
    echo '%%' | iconv -f UTF-8 -t UTF-32 >t.y
    fails myyacc t.y
    contains stderr UTF-32
}

test_odd_paths_stay_text() {
    folder='a "b" \c ??/*'
    mkdir -p "$folder"
    printf '%%option main\n%%%%\nx puts(__FILE__);\n' >"$folder/t.l"
    mylex -o "$folder/scanner.c" "$folder/t.l"
    compile scanner -trigraphs -Werror "$folder/scanner.c"
    equal "$(printf x | ./scanner)" "$folder/t.l"

    cat >"$folder/t.y" <<'END'
%{
#include <stdio.h>
static int yylex(void) { return 0; }
static void yyerror(const char *message) { puts(message); }
%}
%%
s: { puts(__FILE__); };
%%
int main(void) { return yyparse(); }
END
    myyacc -d -o "$folder/parser.c" "$folder/t.y"
    cp "$folder/parser.c" "$folder/parser.h" .
    compile parser -trigraphs -Werror -include parser.h parser.c
    equal "$(./parser)" "$folder/t.y"
}
