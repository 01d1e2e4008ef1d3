/* A desk calculator in plain POSIX yacc. It reads one expression or assignment a line from
 * standard input, and has the variables a to z. */

%{
#include <math.h>
#include <stdio.h>

int yylex(void);
void yyerror(const char *message);

static double variables[26];
static int line_number = 1;
static int error_count;
%}

%union {
    double number;
    int variable;
}

%token <number> NUMBER
%token <variable> VARIABLE
%token UNKNOWN
%type <number> expression

/* From the loosest binding to the tightest. */
%left '+' '-'
%left '*' '/'
%left NEGATION
%right '^'

%%

lines
    : /* empty */
    | lines line                        { line_number++; }
    ;

line
    : '\n'
    | expression '\n'                   { printf("%.15g\n", $1); }
    | VARIABLE '=' expression '\n'      { variables[$1] = $3; }
    | error '\n'                        { yyerrok; }
    ;

expression
    : NUMBER
    | VARIABLE                          { $$ = variables[$1]; }
    | expression '+' expression         { $$ = $1 + $3; }
    | expression '-' expression         { $$ = $1 - $3; }
    | expression '*' expression         { $$ = $1 * $3; }
    | expression '/' expression         {
                                            if ($3 == 0) {
                                                yyerror("division by zero");
                                                YYERROR;
                                            }
                                            $$ = $1 / $3;
                                        }
    | expression '^' expression         { $$ = pow($1, $3); }
    | '-' expression %prec NEGATION     { $$ = -$2; }
    | '(' expression ')'                { $$ = $2; }
    ;

%%

void yyerror(const char *message)
{
    fprintf(stderr, "calc: line %d: %s\n", line_number, message);
    error_count++;
}

int main(void)
{
    return yyparse() != 0 || error_count > 0;
}
