/* The tokens of C. */

%option noyywrap noinput nounput

%{
#include "lex_actions.h"
%}

LETTER      [A-Za-z_]
DIGIT       [0-9]
FRACTION    ({DIGIT}*"."{DIGIT}+|{DIGIT}+".")
EXPONENT    ([eE][-+]?{DIGIT}+)

%%

[ \t\v\f\r\n]+                          { /* spans lines */ }
"/*"([^*]|"*"+[^*/])*"*"+"/"            { /* spans lines */ }
"//"[^\n]*                              { }
"\\\n"                                  { /* spans lines */ }

"auto"                                  { return AUTO; }
"break"                                 { return BREAK; }
"case"                                  { return CASE; }
"char"                                  { return CHAR; }
"const"                                 { return CONST; }
"continue"                              { return CONTINUE; }
"default"                               { return DEFAULT; }
"do"                                    { return DO; }
"double"                                { return DOUBLE; }
"else"                                  { return ELSE; }
"enum"                                  { return ENUM; }
"extern"                                { return EXTERN; }
"float"                                 { return FLOAT; }
"for"                                   { return FOR; }
"goto"                                  { return GOTO; }
"if"                                    { return IF; }
"inline"                                { return INLINE; }
"int"                                   { return INT; }
"long"                                  { return LONG; }
"register"                              { return REGISTER; }
"restrict"                              { return RESTRICT; }
"return"                                { return RETURN; }
"short"                                 { return SHORT; }
"signed"                                { return SIGNED; }
"sizeof"                                { return SIZEOF; }
"static"                                { return STATIC; }
"struct"                                { return STRUCT; }
"switch"                                { return SWITCH; }
"typedef"                               { return TYPEDEF; }
"union"                                 { return UNION; }
"unsigned"                              { return UNSIGNED; }
"void"                                  { return VOID; }
"volatile"                              { return VOLATILE; }
"while"                                 { return WHILE; }
"_Bool"                                 { return BOOL; }
"_Static_assert"                        { return STATIC_ASSERT; }

{LETTER}({LETTER}|{DIGIT})*             { KEEP(); return NAME; }
"0"[xX][0-9a-fA-F]+[uUlL]*              { KEEP(); return INTEGER; }
{DIGIT}+[uUlL]*                         { KEEP(); return INTEGER; }
{DIGIT}+{EXPONENT}[fFlL]?               { KEEP(); return REAL; }
{FRACTION}{EXPONENT}?[fFlL]?            { KEEP(); return REAL; }
[LuU]?"'"([^'\\\n]|"\\".)+"'"           { KEEP(); return CHARACTER; }
[LuU]?["]([^"\\\n]|"\\".)*["]           { KEEP(); return STRING; }

"..."                                   { return ELLIPSIS; }
">>="                                   { return SHR_ASSIGN; }
"<<="                                   { return SHL_ASSIGN; }
"+="                                    { return ADD_ASSIGN; }
"-="                                    { return SUB_ASSIGN; }
"*="                                    { return MUL_ASSIGN; }
"/="                                    { return DIV_ASSIGN; }
"%="                                    { return MOD_ASSIGN; }
"&="                                    { return AND_ASSIGN; }
"^="                                    { return XOR_ASSIGN; }
"|="                                    { return OR_ASSIGN; }
">>"                                    { return SHR; }
"<<"                                    { return SHL; }
"++"                                    { return INCREMENT; }
"--"                                    { return DECREMENT; }
"->"                                    { return ARROW; }
"&&"                                    { return AND; }
"||"                                    { return OR; }
"<="                                    { return LE; }
">="                                    { return GE; }
"=="                                    { return EQ; }
"!="                                    { return NE; }
";"                                     { return SEMICOLON; }
"{"                                     { return LBRACE; }
"}"                                     { return RBRACE; }
","                                     { return COMMA; }
":"                                     { return COLON; }
"="                                     { return ASSIGN; }
"("                                     { return LPAREN; }
")"                                     { return RPAREN; }
"["                                     { return LBRACKET; }
"]"                                     { return RBRACKET; }
"."                                     { return DOT; }
"&"                                     { return AMPERSAND; }
"!"                                     { return BANG; }
"~"                                     { return TILDE; }
"-"                                     { return MINUS; }
"+"                                     { return PLUS; }
"*"                                     { return STAR; }
"/"                                     { return SLASH; }
"%"                                     { return PERCENT; }
"<"                                     { return LT; }
">"                                     { return GT; }
"^"                                     { return CARET; }
"|"                                     { return BAR; }
"?"                                     { return QUESTION; }
"#"                                     { return HASH; }
.                                       { return STRAY; }
