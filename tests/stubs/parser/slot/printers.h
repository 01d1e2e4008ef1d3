case 5:
YY_USE(yyvaluep);
break;
