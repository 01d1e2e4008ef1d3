case YYSYMBOL_list:
YYFPRINTF(yyo, "%d", *yyvaluep);
break;
