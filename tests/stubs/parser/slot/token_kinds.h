enum yytokentype { YYEMPTY = -2, YYEOF = 0, YYerror = 256, YYUNDEF = 257 };
