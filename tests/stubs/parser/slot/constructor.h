yyparser_class::yyparser_class() : yydebug_(0), yycdebug_(&std::cerr)
{
}
