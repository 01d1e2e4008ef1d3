/* A GLR parser that parses each argument and prints what happens. Every value is a string on the
 * heap. The allocation of the parser's own that $FAIL_AT counts to fails.
 *
 *     T(x);   a cast or a declaration: %dprec     ?xy;  the branches differ by predicates
 *     T(x)+y; only a cast                         =x;   ambiguous
 *     #1-1-1; counts its groupings: %merge        !x…;  a deferred action upsets the parse
 */
%glr-parser
%expect 1
%expect-rr 4
%locations
%union { char *text; }

%code top {
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
static int held, allocations;
static void *take(size_t size) { held++; return malloc(size); }
static void give(void *block) { held--; free(block); }
static int fails_now(void) { return getenv("FAIL_AT") && ++allocations == atoi(getenv("FAIL_AT")); }
#define YYMALLOC(size) (fails_now() ? NULL : take(size))
#define YYFREE give
}

%code {
static const char *start, *input;
static int next_token(YYSTYPE *value, YYLTYPE *place);
static char *join(char *left, const char *middle, char *right);
static int add_counts(YYSTYPE one, YYSTYPE other);
static char *word(const char *text) { return strcpy((char *)take(strlen(text) + 1), text); }
#if YYPURE
#define yylex next_token
#define yyerror(place, message) \
    printf("[%s at %d-%d] ", message, (place)->first_column, (place)->last_column)
#else
#define yylex() next_token(&yylval, &yylloc)
#define yyerror(message) printf("[%s] ", message)
#endif
}

%union { int count; }
%token <text> NAME
%type <text> statement expression declaration declarator first second upsetting
%type <count> sum
%printer { fputs($$, yyo); } <text>
%destructor { printf("~%s ", $$); give($$); } <text>
%left '+'

%%

program
    : %empty
    | program statement ';' { printf("%s@%d-%d ", $2, @2.first_column, @2.last_column); give($2); }
    | program error ';'     { printf("recovered "); yyerrok; }
    ;

statement
    : expression %dprec 1
    | declaration %dprec 2
    | '#' sum                                   { $$ = word(""); printf("%d ways", $2); }
    | '?' NAME %?{ *$2 <= 'm' } NAME            { $$ = join($2, " early ", $4); }
    | '?' NAME %?{ *$2 >= 'm' && *$2 != 'z' } NAME { $$ = join($2, " late ", $4); }
    | '=' first                                 { $$ = $2; }
    | '=' second                                { $$ = $2; }
    | '!' first NAME NAME '1'                   { $$ = join($2, "", join($3, "", $4)); }
    | '!' upsetting NAME NAME '2'               { $$ = join($2, "", join($3, "", $4)); }
    ;

expression
    : NAME {
        /* A prime marks a name that was reduced with a bracket in sight. */
        $$ = join($1, yychar == ')' && yylloc.first_column == @1.last_column ? "'" : "", NULL);
    }
    | 'T' '(' expression ')'                    { $$ = join(word("cast"), " ", $3); }
    | '(' expression ')'                        { $$ = $2; }
    | expression '+' expression                 { $$ = join($1, "+", $3); }
    ;

declaration: 'T' declarator                     { $$ = join(word("declare"), " ", $2); };

declarator
    : NAME
    | '(' declarator ')'                        { $$ = $2; }
    ;

sum
    : '1'                                       { $$ = 1; }
    | sum '-' sum %merge <add_counts>           { $$ = $1 * $3; }
    ;

first: NAME;
second: NAME;

upsetting: NAME {
        char how = *$1;
        give($1);
        if (how == 'a') YYACCEPT;
        if (how == 'b') YYABORT;
        if (how == 'e') YYERROR;
        if (how == 'n') YYNOMEM;
        $$ = word("calm");
    };

%%

static char *join(char *left, const char *middle, char *right)
{
    char *text = (char *)take(strlen(left) + strlen(middle) + (right ? strlen(right) : 0) + 1);
    sprintf(text, "%s%s%s", left, middle, right ? right : "");
    give(left);
    if (right)
        give(right);
    return text;
}

static int add_counts(YYSTYPE one, YYSTYPE other)
{
    return one.count + other.count;
}

static int next_token(YYSTYPE *value, YYLTYPE *place)
{
    char c = *input;
    place->first_column = (int)(input - start);
    place->last_column = place->first_column + 1;
    input += c != 0;
    if (c < 'a' || c > 'z')
        return c == '$' ? YYerror : (int)c;
    *(value->text = word("?")) = c;
    return NAME;
}

int main(int argc, char **argv)
{
#if YYDEBUG
    yydebug = getenv("TRACE") != NULL;
#endif
    while (--argc > 0) {
        int status;
        start = input = *++argv;
        status = yyparse();
        printf("=%d%s\n", status, held ? " and leaks" : "");
    }
    return 0;
}
