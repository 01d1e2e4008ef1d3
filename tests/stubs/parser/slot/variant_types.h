case symbol_kind::S_list:
yyoperation.template yyon<std::string>();
return true;
