case 3:
YYIF_LOCATIONS(YY_USE(yylloc));
break;
