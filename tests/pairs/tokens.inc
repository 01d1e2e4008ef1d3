/* How sums.l returns a token to each form of parser. */
#if defined SYMBOLS
#define TOKEN(name) yy::parser::make_##name(*yylloc)
#define CHARACTER(code) yy::parser::symbol_type(code, *yylloc)
#define RETURN_NUMBER(value) return yy::parser::make_NUMBER(std::vector<long>(1, value), *yylloc)
#else
#define CHARACTER(code) (code)
#if defined CLASS || defined VARIANTS
#define TOKEN(name) yy::parser::token::name
#else
#define TOKEN(name) name
#endif
#ifdef VARIANTS
#define RETURN_NUMBER(value) \
    return yylval->emplace<std::vector<long>>(std::vector<long>(1, value)), TOKEN(NUMBER)
#else
#define RETURN_NUMBER(value)                       \
    yylval->number = (long *)malloc(sizeof(long)); \
    if (!yylval->number)                           \
        YY_FATAL_ERROR("memory exhausted");        \
    *yylval->number = (value);                     \
    return TOKEN(NUMBER)
#endif
#endif
