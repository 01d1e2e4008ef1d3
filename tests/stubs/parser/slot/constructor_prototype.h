yyparser_class();
