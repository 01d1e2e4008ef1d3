typedef enum { YYSYMBOL_YYEMPTY = -2, YYSYMBOL_list = 5 } yysymbol_kind_t;
