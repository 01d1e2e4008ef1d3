/* SQL as a database scans it: a start condition for each kind of quotation and comment, prefixes
 * of one letter, and no keywords, which such a program looks up by itself. */

%option noyywrap noinput nounput

%{
#include "lex_actions.h"

static int depth;
%}

%x IN_COMMENT IN_STRING IN_ESCAPES IN_BITS IN_HEX IN_NAME IN_DOLLARS AFTER_STRING

LETTER      [A-Za-z_\x80-\xFF]
DIGITS      [0-9]+
TAG         ("$"({LETTER}({LETTER}|[0-9])*)?"$")

%%

[ \t\r\n\f]+                            { }
"--"[^\n]*                              { }

"/*"                                    { depth = 1; BEGIN(IN_COMMENT); }
<IN_COMMENT>"/*"                        { depth++; }
<IN_COMMENT>"*"+"/"                     { if (--depth == 0) BEGIN(INITIAL); }
<IN_COMMENT>[^*/]+|"*"+|"/"             { }

[nN]?"'"|[uU]"&'"                       { BEGIN(IN_STRING); }
[eE]"'"                                 { BEGIN(IN_ESCAPES); }
[bB]"'"                                 { BEGIN(IN_BITS); }
[xX]"'"                                 { BEGIN(IN_HEX); }
<IN_STRING,IN_BITS,IN_HEX>[^']+         { KEEP(); }
<IN_ESCAPES>[^'\\]+                     { KEEP(); }
<IN_ESCAPES>"\\"([0-7]{1,3}|.|\n)       { KEEP(); }
<IN_STRING,IN_ESCAPES>"''"              { KEEP(); }
<IN_STRING,IN_ESCAPES>"'"               { BEGIN(AFTER_STRING); }
<IN_BITS,IN_HEX>"'"                     { BEGIN(INITIAL); return BITS; }
<AFTER_STRING>[ \t]*\n[ \t\n]*"'"       { BEGIN(IN_STRING); }
<AFTER_STRING>.|\n                      { yyless(0); BEGIN(INITIAL); return STRING; }

([uU]"&")?["]                           { BEGIN(IN_NAME); }
<IN_NAME>[^"]+|["]["]                   { KEEP(); }
<IN_NAME>["]                            { BEGIN(INITIAL); return NAME; }

{TAG}                                   { BEGIN(IN_DOLLARS); }
<IN_DOLLARS>[^$]+|"$"                   { KEEP(); }
<IN_DOLLARS>{TAG}                       { BEGIN(INITIAL); return STRING; }

{LETTER}({LETTER}|[0-9$])*              { KEEP(); return NAME; }
{DIGITS}                                { KEEP(); return INTEGER; }
{DIGITS}?"."{DIGITS}([eE][-+]?{DIGITS})? { KEEP(); return FRACTION; }
"$"{DIGITS}                             { KEEP(); return PARAMETER; }
"::"|"<="|">="|"<>"|"!="|"||"           { KEEP(); return OPERATOR; }
<*>.                                    { KEEP(); return MARK; }
