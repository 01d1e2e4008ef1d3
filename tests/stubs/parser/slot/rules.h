case 0:
YYACCEPT;
case 1:
YYBEGIN_RULE(0);
YYEND_RULE(0);
yystate = 5;
goto yypushed;
case 2:
YYBEGIN_RULE(2);
if (++yyval > 100)
    YYERROR;
YYEND_RULE(2);
yystate = 5;
goto yyreplaced;
