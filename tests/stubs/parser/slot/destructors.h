case 5:
#if YYPARSER_METHOD
yyvaluep->as<std::string>().clear();
#else
*yyvaluep = 0;
yylocationp->first_line = 0;
#endif
break;
