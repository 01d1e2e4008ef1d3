/* A parser that repairs its argument and tells what it does. Each character is a token, and it
 * adapts to the options that it is generated with. It ends with its result, and the
 * values and blocks that are left. FAIL_AT=N in the environment fails the Nth allocation. */
%define parse.repair
%code top {
#include <stdio.h>
#include <stdlib.h>
}
%union { int *number; }
%code {
#if YYPURE && defined YYLTYPE_IS_DECLARED
#define LEX_FORMALS YYSTYPE *value, YYLTYPE *location
#define ERROR_FORMALS const YYLTYPE *location, const char *message
#elif YYPURE
#define LEX_FORMALS YYSTYPE *value
#define ERROR_FORMALS const char *message
#else
#define LEX_FORMALS void
#define ERROR_FORMALS const char *message
#define value (&yylval)
#define location (&yylloc)
#endif
static int yylex(LEX_FORMALS);
static void yyerror(ERROR_FORMALS);

static const char *input;
static int allocations, live_blocks, live_values;

static void *allocate(size_t size)
{
    const char *fail_at = getenv("FAIL_AT");
    if (fail_at && ++allocations == atoi(fail_at))
        return NULL;
    live_blocks++;
    return malloc(size);
}
#define YYMALLOC allocate
#define YYFREE(block) (live_blocks--, free(block))
#define YYREPAIR_STEPS (getenv("STEPS") ? atoi(getenv("STEPS")) : 100000)
#define YYREPAIR_STOPS_AT(symbol) ((symbol) == YYSYMBOL_STOP)

static int *make(int number)
{
    int *made = (int *)malloc(sizeof *made);
    live_values++;
    *made = number;
    return made;
}

static int take(int *made)
{
    int number = *made;
    live_values--;
    free(made);
    return number;
}
}

%token <number> DIGIT "digit" LETTER "letter"
%token ';' STOP "stop"
%type <number> sum product factor
%destructor { printf("drop(%d) ", take($$)); } <number>
%insert { $$ = make(0); } DIGIT

%%

program: %empty | program statement;

statement
    : 'p' sum ';'        { printf("print(%d) ", take($2)); }
    | 'p' sum STOP       { printf("print(%d) unread(%s) ", take($2), input); }
    | 'g' LETTER ';'     { printf("goto(%c) ", take($2)); }
    | 'a' ';'            { YYABORT; }
    | 'c' cleared ';'
    | 't' ';'            {
#ifdef __cplusplus
                             throw 0;
#endif
                         }
    | '[' error ']'      { printf("recovered "); }
    ;

cleared: %empty { yyclearin; } | 'c';

sum: product | sum '+' product { $$ = make(take($1) + take($3)); };
product: factor | product '*' factor { $$ = make(take($1) * take($3)); };
factor: DIGIT | '(' sum ')' { $$ = $2; };

%%

static void yyerror(ERROR_FORMALS)
{
#ifdef YYLTYPE_IS_DECLARED
    printf("[%d-%d: %s] ", location->first_column, location->last_column, message);
#else
    printf("[%s] ", message);
#endif
}

/* As scanners do, it counts on from the location that it last gave. */
static int yylex(LEX_FORMALS)
{
    const int c = *input ? *input++ : 0;
#ifdef YYLTYPE_IS_DECLARED
    location->first_column = location->last_column++;
#endif
    if (c == ' ')
#if YYPURE && defined YYLTYPE_IS_DECLARED
        return yylex(value, location);
#elif YYPURE
        return yylex(value);
#else
        return yylex();
#endif
    if ((c >= '0' && c <= '9') || (c >= 'A' && c <= 'Z')) {
        value->number = make(c <= '9' ? c - '0' : c);
        return c <= '9' ? DIGIT : LETTER;
    }
    return c == '.' ? STOP : c == '!' ? YYerror : c;
}

int main(int argc, char **argv)
{
    int result = -1;
    input = argv[argc - 1];
#ifdef __cplusplus
    try {
        result = yyparse();
    } catch (int) {
    }
#else
    result = yyparse();
#endif
    printf("result %d, left %d and %d\n", result, live_values, live_blocks);
    return 0;
}
