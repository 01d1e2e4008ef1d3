/* Fixed names for two settings whose macros take the api.prefix. */
#define YYTRACING YYDEBUG
#if YYPARSER_CLASS
#define YYPLAIN_LOCATIONS 0
#elif defined YYLTYPE_IS_TRIVIAL && YYLTYPE_IS_TRIVIAL
#define YYPLAIN_LOCATIONS 1
#else
#define YYPLAIN_LOCATIONS 0
#endif
