%option c++ yyclass="Scanner" yylineno noyywrap

%{
#include "parser.hh"

#undef YY_DECL
#define YY_DECL yy::parser::symbol_type Scanner::next()
%}

%%

[0-9]+  { return yy::parser::make_NUMBER(atoi(yytext)); }
"+"     { return yy::parser::make_PLUS(); }
"*"     { return yy::parser::make_TIMES(); }
\n      { return yy::parser::make_NEWLINE(); }
" "     { }
.       { return yy::parser::make_YYUNDEF(); }
<<EOF>> { return yy::parser::make_YYEOF(); }
