/* The tokens of JSON. */

%option noyywrap noinput nounput

%{
#include "lex_actions.h"
%}

INTEGER     ("-"?("0"|[1-9][0-9]*))
ESCAPE      ("\\"(["\\/bfnrt]|"u"[0-9a-fA-F]{4}))

%%

[ \t\r\n]+                              { /* spans lines */ }
["]([^"\\\x00-\x1F]|{ESCAPE})*["]       { KEEP(); return STRING; }
{INTEGER}("."[0-9]+)?([eE][-+]?[0-9]+)? { KEEP(); return NUMBER; }
"true"                                  { return TRUE_VALUE; }
"false"                                 { return FALSE_VALUE; }
"null"                                  { return NULL_VALUE; }
"{"                                     { return LBRACE; }
"}"                                     { return RBRACE; }
"["                                     { return LBRACKET; }
"]"                                     { return RBRACKET; }
":"                                     { return COLON; }
","                                     { return COMMA; }
.                                       { return STRAY; }
