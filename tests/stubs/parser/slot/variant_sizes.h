char yysize0[sizeof(std::string)];
