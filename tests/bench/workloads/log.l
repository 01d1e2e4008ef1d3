/* The fields of log lines. */

%option noyywrap noinput nounput

%{
#include "lex_actions.h"
%}

D           [0-9]
OCTET       {D}{1,3}

%%

[ \t\r]+                                { }
"\n"                                    { return NEWLINE; /* spans lines */ }
{D}{4}"-"{D}{2}"-"{D}{2}                { KEEP(); return DATE; }
{D}{2}":"{D}{2}":"{D}{2}("."{D}+)?      { KEEP(); return TIME; }
{OCTET}("."{OCTET}){3}(":"{D}+)?        { KEEP(); return ADDRESS; }
{D}+                                    { KEEP(); return NUMBER; }
{D}+[.:][-+~.:0-9A-Za-z]+               { KEEP(); return VERSION; }
"DEBUG"|"INFO"|"WARN"|"ERROR"|"FATAL"   { KEEP(); return LEVEL; }
"GET"|"POST"|"PUT"|"DELETE"             { KEEP(); return METHOD; }
[A-Za-z_][-+._0-9A-Za-z]*               { KEEP(); return WORD; }
("/"[-+.%_0-9A-Za-z]*)+                 { KEEP(); return PATH; }
["][^"\n]*["]                           { KEEP(); return QUOTED; }
.                                       { KEEP(); return MARK; }
