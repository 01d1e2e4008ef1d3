case 0:
YYACCEPT;
case 1:
YYBEGIN_RULE(0);
YYEND_RULE(0);
yystate = 5;
goto yypushed;
case 2:
YYKEEP_FIRST(2, YYPOP(1));
yystate = 5;
goto yyreplaced;
