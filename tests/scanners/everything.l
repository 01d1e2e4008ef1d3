/* As many features as go together, in C or in a class. */
%option stack yylineno locations
%{
typedef int YYSTYPE;
%}
%x OTHER
%%
i[a-z]|else|while       return 2;
^(?<word>[a-z]+)        return yycapture(word).length;
[a-z_][a-z_0-9]*        return 1;
[0-9]+/[0-9]*;+         yymore();
"..."                   yyless(1); unput('.'); yy_push_state(OTHER YYL_AND_SCANNER);
"!"                     ECHO; REJECT;
"#"..                   return 3;
[ \n]+
<OTHER><<EOF>>          yyterminate();
