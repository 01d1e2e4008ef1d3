/* Prints the messages for each argument. Digits are numbers and small letters are names. */
%define parse.error explained

%code top {
#include <stdio.h>
#include <stdlib.h>
}

%code {
#if YYPURE
#define yyerror(place, message) printf("%s\n", message)
static int yylex(YYSTYPE *value, YYLTYPE *place);
#else
#define yyerror(message) printf("%s\n", message)
static int yylex(void);
#endif

/* FAIL_AT is the number of an allocation that fails. */
static int allocations, blocks;
#define YYMALLOC(size) (++allocations == fail_at ? NULL : (blocks++, malloc(size)))
#define YYFREE(block) (blocks--, free(block))
static int fail_at;
}

%locations
%token NUMBER "number" NAME "name" BEGIN_ "begin" END "end" REPEAT "repeat" UNTIL "until"
%nonassoc '<'
%left '+' '-'
%left '*' '/' '%'
%left '&' '|' '~'

%%

stmts
    : stmt
    | stmts ';' stmt
    ;

stmt
    : NAME '=' expr
    | "begin" stmts "end"
    | "repeat" stmts "until" expr
    | lbrace stmt* '}'
    | '!' { } expr?
    | '@' skip expr
    | '#' error ';' { yyerrok; } expr
    ;

lbrace: '{' { } ;

skip: %empty { yyclearin; } | ':' ;

expr
    : expr '<' expr | expr '+' expr | expr '-' expr | expr '*' expr | expr '/' expr
    | expr '%' expr | expr '&' expr | expr '|' expr | expr '~' expr
    | '-' expr
    | '(' expr ')'
    | NAME '(' separated_list(',', expr) ')' '^'
    | NAME '[' expr ']'
    | NAME
    | NUMBER
    ;

%%

static const char *line, *next;

static int scan(YYLTYPE *place)
{
    int c;
    while (*next == ' ')
        next++;
    place->first_line = 1;
    place->first_column = (int)(next - line) + 1;
    if ((c = *next) != 0)
        next++;
    if (c >= 'a' && c <= 'z')
        return NAME;
    if (c >= '0' && c <= '9')
        return NUMBER;
    return c == 'B' ? BEGIN_ : c == 'E' ? END : c == 'R' ? REPEAT : c == 'U' ? UNTIL : c;
}

#if YYPURE
static int yylex(YYSTYPE *value, YYLTYPE *place)
{
    *value = 0;
    return scan(place);
}
#else
static int yylex(void)
{
    return scan(&yylloc);
}
#endif

int main(int argc, char **argv)
{
    int result = 0;
    fail_at = getenv("FAIL_AT") ? atoi(getenv("FAIL_AT")) : 0;
    while (--argc > 0) {
        line = next = *++argv;
        result = yyparse();
    }
    return blocks == 0 ? result : 99;
}
