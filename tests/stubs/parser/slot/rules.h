case 0:
YYACCEPT;
case 1:
YYBEGIN_RULE(0);
if (YYIS_UNUSUAL(0))
    goto yyreplace;
YYREPLACE(0);
yystate = 5;
goto yyreplaced;
case 2:
goto yykeep;
