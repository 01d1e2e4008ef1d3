case 1:
*yyvaluep += *yyotherp;
break;
