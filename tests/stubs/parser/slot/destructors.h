case YYSYMBOL_list:
*yyvaluep = 0;
yylocationp->first_line = 0;
break;
