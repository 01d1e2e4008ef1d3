/* Prints sums. Every value owns memory, so that one that is lost shows as a leak. */
%scanner "s.h"
%parse-param {int *count}

%code {
#include <stdlib.h>
#include <string.h>
}

%union { long *number; }
%token <number> NUMBER "number"
%token PRINT "print"
%type <number> sum
%destructor { free($$); } <number>
%left '+' '/'

%%

program
    : %empty
    | program statement
    ;

statement
    : "print" sum ';'   { printf("%ld\n", *$2); free($2); }
    | '{' program '}'
    | error ';'         { yyerrok; }
    ;

sum
    : NUMBER
    | '(' sum ')'       { $$ = $2; }
    | sum '+' sum       { $$ = $1; *$$ += *$3; free($3); }
    | sum '/' sum       {
                            $$ = $1;
                            if (*$3 == 0) {
                                yyerror_at(yyscanner, &@3, "%ld is divided by zero", *$1);
                                yynote_at(yyscanner, &@1, "it comes from here");
                            } else {
                                *$$ /= *$3;
                            }
                            free($3);
                        }
    ;
