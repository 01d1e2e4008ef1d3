return static_cast<symbol_kind_type>(yycode);
