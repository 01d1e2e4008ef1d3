/* A parser that tells what it does. Each character of its argument is a token, and it adapts to
 * the options that it is generated with. FAIL_AT=N in the environment fails the Nth allocation. */
%code top {
#include <stdio.h>
#include <stdlib.h>
}
%union { int number; }
%code {
#ifdef YYLTYPE_IS_DECLARED
#define LOCATED 1
#else
#define LOCATED 0
#endif

#if YYPURE && LOCATED
#define LEX_FORMALS YYSTYPE *value, YYLTYPE *location
#define ERROR_FORMALS const YYLTYPE *location, const char *message
#elif YYPURE
#define LEX_FORMALS YYSTYPE *value
#define ERROR_FORMALS const char *message
#else
#define LEX_FORMALS void
#define ERROR_FORMALS const char *message
#endif
static int yylex(LEX_FORMALS);
static void yyerror(ERROR_FORMALS);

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
}

%token <number> DIGIT "digit"
%token LONG "a token whose name is so long that a message that mentions it does not fit in a small buffer, and the parser has to ask for memory in order to complain of it, which is what the tests of failing allocations need if they are to reach that call as well as the others"
%type <number> sum nest
%destructor { printf("drop(%d) ", $$); live_values--; } <number>
%printer { fprintf(yyo, "%d", $$); } <number>
%nonassoc '<'
%left '+'

%%

program: %empty | program statement;

statement
    : sum ';'       { printf("print(%d) ", $1); live_values--; }
    | error ';'     { printf("recovered(%d,%d) ", yynerrs, YYRECOVERING()); }
    | error '.'     { printf("ok "); yyerrok; }
    | 'c' skipped
    | 'n' nest ';'  { printf("depth(%d) ", $2); live_values--; }
    | 'k'           { printf("break "); break; }
    | 'u'           { YYSTYPE seven; seven.number = 7; live_values++; YYBACKUP(DIGIT, seven); }
    | 'v'           { YYBACKUP(DIGIT, yylval); }
    | 'v' 'w'
    ;

skipped: %empty { yyclearin; } | 'd';

sum : DIGIT
    | sum '+' sum   { $$ = $1 + $3; live_values--; }
    | sum '<' sum   { $$ = $1 < $3; live_values--; }
    | '(' sum ')'   { $$ = $2; }
    | DIGIT 'A'     { $$ = $1; live_values--; YYACCEPT; }
    | DIGIT 'B'     { $$ = $1; live_values--; YYABORT; }
    | DIGIT 'E'     { $$ = $1; live_values--; YYERROR; }
    | DIGIT 'M'     { $$ = $1; live_values--; YYNOMEM; }
    | DIGIT 'L'     { $$ = $1; printf("ahead(%d) ", yychar); }
    ;

nest: %empty { $$ = 0; live_values++; } | DIGIT nest { $$ = $2 + 1; (void)$1; live_values--; };

%%

static const char *input;

static int yylex(LEX_FORMALS)
{
#if !YYPURE
    YYSTYPE *value = &yylval;
#if LOCATED
    YYLTYPE *location = &yylloc;
#endif
#endif
    int c = *input ? *input++ : 0;
#if LOCATED
    location->first_column = location->last_column++;
#endif
    if (getenv("SHOW_READS"))
        printf("read(%c) ", c ? c : '$');
    if (c >= '0' && c <= '9') {
        value->number = c - '0';
        live_values++;
        return DIGIT;
    }
    return c == '!' ? YYerror : c == '~' ? -7 : c == '^' ? 99999 : c == '_' ? LONG : c;
}

static void yyerror(ERROR_FORMALS)
{
#if YYPURE && LOCATED
    (void)location;
#endif
    printf("[%s] ", message);
}

int main(int argc, char **argv)
{
    int status;
    input = argv[argc - 1];
#if YYDEBUG
    yydebug = getenv("TRACE") != NULL;
#endif
    status = yyparse();
    printf("status(%d)%s\n", status, live_values || live_blocks ? " leak" : "");
    return 0;
}
