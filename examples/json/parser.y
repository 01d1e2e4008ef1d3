/* Checks a JSON text, from a file or from standard input, and prints it indented.
 *
 * It builds no tree: mid-rule actions print as the parse goes. A token's value is the scanner's
 * own yytext, which lasts until the next token is read; each action that prints one needs no
 * lookahead, and so runs before that. */

%define api.value.type {const char *}
%define parse.error detailed
%locations
%expect 0

%code {
#include <stdio.h>

#define YYMAXDEPTH 10000 /* bounds the nesting, and so the indentation */

extern FILE *yyin;
int yylex(void);
int yylex_destroy(void);
static void yyerror(const char *message);

static const char *path = "-";
static int depth;

static void new_line(int depth_change)
{
    depth += depth_change;
    printf("\n%*s", 2 * depth, "");
}
}

%token NUMBER "number" STRING "string" WORD "true, false or null"

%%

text
    : value                                                 { putchar('\n'); }
    ;

value
    : NUMBER                                                { fputs($1, stdout); }
    | WORD                                                  { fputs($1, stdout); }
    | string
    | '[' ']'                                               { fputs("[]", stdout); }
    | '{' '}'                                               { fputs("{}", stdout); }
    | '[' { putchar('['); new_line(+1); } elements ']'      { new_line(-1); putchar(']'); }
    | '{' { putchar('{'); new_line(+1); } members '}'       { new_line(-1); putchar('}'); }
    ;

elements: value | elements comma value;
members: member | members comma member;
member: string colon value;

string: STRING                                              { fputs($1, stdout); };
comma: ','                                                  { putchar(','); new_line(0); };
colon: ':'                                                  { fputs(": ", stdout); };

%%

static void yyerror(const char *message)
{
    fprintf(stderr, "%s:%d:%d: error: %s\n", path, yylloc.first_line, yylloc.first_column, message);
}

int main(int argc, char **argv)
{
    if (argc > 2) {
        fputs("usage: json [FILE]\n", stderr);
        return 2;
    }
    if (argc == 2) {
        path = argv[1];
        yyin = fopen(path, "r");
        if (!yyin) {
            perror(path);
            return 1;
        }
    }
    int status = yyparse();
    yylex_destroy();
    return status;
}
