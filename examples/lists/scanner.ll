%option c++ noyywrap nodefault yyclass="Scanner"

%{
#include "scanner.hh"

#undef YY_DECL
#define YY_DECL yy::parser::symbol_type Scanner::next()
#define YY_USER_ACTION where.step(); where.columns(yyleng);

using yy::parser;
%}

%%

[a-z0-9]+   return parser::make_NAME(yytext, where);
"("         return parser::make_OPEN(where);
")"         return parser::make_CLOSE(where);
\n          { const yy::location newline = where; where.lines(); return parser::make_NEWLINE(newline); }
[ \t\r]+    ;
.           throw parser::syntax_error(where, std::string("stray character ") + yytext);
<<EOF>>     { where.step(); return parser::make_YYEOF(where); }
