/* The language of sums.y, as a class with variants. */
%scanner "s.h"
%language "c++"
%define api.value.type variant
%parse-param {int *count}

%token <std::vector<long>> NUMBER "number"
%token PRINT "print"
%type <std::vector<long>> sum
%left '+' '/'

%%

program
    : %empty
    | program statement
    ;

statement
    : "print" sum ';'   { printf("%ld\n", $2[0]); }
    | '{' program '}'
    | error ';'         { yyerrok; }
    ;

sum
    : NUMBER
    | '(' sum ')'       { $$ = $2; }
    | sum '+' sum       { $$.push_back($1[0] + $3[0]); }
    | sum '/' sum       {
                            if ($3[0] == 0) {
                                error(@3, std::to_string($1[0]) + " is divided by zero");
                                yynote_at(yyscanner, &@1, "it comes from here");
                            }
                            $$.push_back($1[0] / ($3[0] ? $3[0] : 1));
                        }
    ;
