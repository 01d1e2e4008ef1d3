#if YYPARSER_METHOD
enum symbol_kind_type { YYNTOKENS = 4, S_YYEMPTY = -2, S_list = 5 };
#else
enum yysymbol_kind_t { YYSYMBOL_YYEMPTY = -2, YYSYMBOL_list = 5 };
#endif
