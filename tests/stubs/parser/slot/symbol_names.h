#if YYPARSER_METHOD || YYPARSER_EXPLAINED_ERRORS
static const char *const yynames[] = {"$end", "error", "$undefined", "'x'", "$accept", "list"};
#else
static const char *const yytname[] = {"$end", "error", "$undefined", "'x'", "$accept", "list"};
#endif
