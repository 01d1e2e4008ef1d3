/* `let f x y = e` and `fun x y -> e` become functions of one parameter, one inside the other. */

%define api.pure full
%define api.value.type union
%define parse.error detailed
%locations
%param {void *scanner}
%parse-param {Context *context} {Term **program}
%expect 0

%code requires {
#include "term.h"

#define START(place) ((Position){(place).first_line, (place).first_column})
}

%code {
#include "scanner.h"

#define yyerror(place, scanner, context, program, message) \
    fail(context, START(*(place)), "%s", message)
#define TERM(place, ...) \
    measured(context, NEW(context, Term, .position = START(place), .kind = __VA_ARGS__))
#define FUNCTION(place, f, x, body) TERM(place, TERM_FUN, .self = f, .name = x, .parts = {body})

static Term *measured(const Context *context, Term *term)
{
    for (int i = 0; i < 3 && term->parts[i]; i++)
        if (term->parts[i]->height >= term->height)
            term->height = term->parts[i]->height + 1;
    if (term->height > MAX_DEPTH)
        fail(context, term->position, "nested more than %d deep", MAX_DEPTH);
    return term;
}
}

%token <int64_t> INT "number" BOOL "truth value"
%token <const char *> NAME "name"
%token LET "let" REC "rec" IN "in" FUN "fun" IF "if" THEN "then" ELSE "else" ARROW "->"
%nterm <Term *> term call atom

%precedence "in" "else" "->"
%nonassoc '<' '='
%left '+' '-'
%left '*' '/'
%precedence NEGATION

%%

program: term                           { *program = $1; } ;

term
    : "let" NAME body('=') "in" term    { $$ = TERM(@1, TERM_LET, .name = $2, .parts = {$3, $5}); }
    | "let" "rec" NAME NAME body('=') "in" term
        { $$ = TERM(@1, TERM_LET, .name = $3, .parts = {FUNCTION(@3, $3, $4, $5), $7}); }
    | "fun" NAME body("->")             { $$ = FUNCTION(@1, "", $2, $3); }
    | "rec" NAME NAME body("->")        { $$ = FUNCTION(@1, $2, $3, $4); }
    | "if" term "then" term "else" term { $$ = TERM(@1, TERM_IF, .parts = {$2, $4, $6}); }
    | term infix term                   { $$ = TERM(@2, TERM_OP, .op = $2, .parts = {$1, $3}); }
    | '-' term %prec NEGATION
        { $$ = TERM(@1, TERM_OP, .op = '-', .parts = {TERM(@1, TERM_INT), $2}); }
    | call
    ;

%rule body(sign) <Term *>
    : sign term %prec "->"              { $$ = $2; }
    | NAME body(sign)                   { $$ = FUNCTION(@1, "", $1, $2); }
    ;

%rule %inline infix <char>
    : '<' { $$ = '<'; } | '+' { $$ = '+'; } | '*' { $$ = '*'; }
    | '=' { $$ = '='; } | '-' { $$ = '-'; } | '/' { $$ = '/'; }
    ;

call: atom | call atom                  { $$ = TERM(@1, TERM_CALL, .parts = {$1, $2}); } ;

atom
    : INT                               { $$ = TERM(@1, TERM_INT, .number = $1); }
    | BOOL                              { $$ = TERM(@1, TERM_BOOL, .number = $1); }
    | NAME                              { $$ = TERM(@1, TERM_NAME, .name = $1); }
    | delimited('(', term, ')')
    ;
