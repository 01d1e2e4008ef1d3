#if YYPARSER_METHOD
enum token_kind_type { YYEMPTY = -2, YYEOF = 0, YYerror = 256, YYUNDEF = 257 };
#else
enum yytokentype { YYEMPTY = -2, YYEOF = 0, YYerror = 256, YYUNDEF = 257 };
#endif
