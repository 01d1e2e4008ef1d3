# Locations and captures, as an action sees them.
. "$ROOT/tests/scanners/helpers.sh"

test_locations_follow_every_way_of_moving_through_the_input() {
    scanner <<'EOF'
%option main locations
%{
#include "chunks.h"
#define SHOW printf("%d.%d-%d.%d ", yylloc.first_line, yylloc.first_column, yylloc.last_line, \
                    yylloc.last_column)
%}
%%
[a-z]+|"{"[^}]*"}"  SHOW;
[0-9]+/\n;          SHOW;
"<"\n               yymore();
"=\n="              yyless(1); SHOW;
"="                 SHOW;
"?\n?"              REJECT;
"?"                 SHOW;
"@"                 input();
"~"                 unput(input());
"$"                 yypush_buffer_state(YY_CURRENT_BUFFER); yy_scan_string("\n\n x%");
"%"                 yypop_buffer_state();
[ ;\n]+
<<EOF>>             SHOW; return 0;
EOF
    always_gives 'ab  c\n {\n\n } d' '1.1-1.3 1.5-1.6 2.2-4.3 4.4-4.5 4.5-4.5 '
    always_gives ' 12\n;<\nab' '1.2-1.4 2.2-3.3 3.3-3.3 '
    always_gives ' =\n= ?\n?' '1.2-1.3 2.1-2.2 2.3-2.4 3.1-3.2 3.2-3.2 '
    always_gives '@\na~\nb$c' '2.1-2.2 3.1-3.2 3.2-3.3 3.3-3.4 3.4-3.4 '
}

test_locations_fill_the_parsers_type_and_count_characters() {
    scanner <<'EOF'
%option reentrant bison-locations locations unicode noyywrap
%{
typedef int YYSTYPE;
typedef struct { const char *file; int first_line, first_column, last_line, last_column; } Place;
#define YYLTYPE Place
%}
%%
\p{L}+  return 1;
"@"     input(yyscanner); input(yyscanner);
.
%%
int main(void)
{
    yyscan_t scanner;
    YYSTYPE value;
    Place place = {"kept"};

    yylex_init(&scanner);
    while (yylex(&value, &place, scanner))
        printf("%s %d-%d ", place.file, place.first_column, place.last_column);
    return yylex_destroy(scanner);
}
EOF
    gives 'αβγ € \251x@éy' 'kept 1-4 kept 8-9 kept 11-12 '
}

test_captures_survive_refills_yymore_and_yyless() {
    for text in pointer array; do
        scanner --$text <<'EOF'
%option main
%{
#include "chunks.h"
#define SHOW(part) ((part).text ? printf("<%.*s>", (part).length, (part).text) : printf("<none>"))
%}
%%
(?<key>[a-z]+)(=(?<value>[0-9]*))?  |
"?"                                 SHOW(yycapture(key)); SHOW(yycapture(value));
"+"                                 yymore();
#(?<key>[a-z]+)/!+                  yyless(3); SHOW(yycapture(key));
EOF
        always_gives 'ab=12 c= d ? ++e=3' '<ab><12> <c><> <d><none> <none><none> <e><3>'
        always_gives '#abcd!' '<ab><cd><none>!'
    done
}
