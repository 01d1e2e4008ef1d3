/* How the runtime's functions reach the scanner. Each takes it last and opens with YYL_GUTS. Then
 * YY_G gives the state that flex has too, and YYL_G the runtime's own. */
#if YYL_WITH_CLASS
#define YYL_PARAM yyl_lexer *yyl_self
#define YYL_AND_PARAM , yyl_lexer *yyl_self
#define YYL_ARG yyl_self
#define YYL_AND_ARG , yyl_self
#define YYL_GUTS (void)yyl_self
#define YY_G(name) (yyl_self->*&yyl_access::name)
#define YYL_G(name) yyl_state_of(yyl_self)->name
#elif YYL_WITH_REENTRANT
#define YYL_PARAM yyscan_t yyscanner
#define YYL_AND_PARAM , yyscan_t yyscanner
#define YYL_ARG yyscanner
#define YYL_AND_ARG , yyscanner
#define YYL_GUTS struct yyguts_t *yyg YYL_UNUSED = (struct yyguts_t *)yyscanner
#define YY_G(name) yyg->name
#define YYL_G(name) yyg->name
#else
#define YYL_PARAM void
#define YYL_AND_PARAM
#define YYL_ARG
#define YYL_AND_ARG
#define YYL_GUTS enum { yyl_no_guts }
#define YY_G(name) name
#define YYL_G(name) name
#endif

/* What follows the arguments of a function that the user calls, which in a class is a member. */
#if YYL_WITH_REENTRANT
#define YYL_AND_SCANNER , yyscanner
#else
#define YYL_AND_SCANNER
#endif

/* How they reach their input, and report a fault. A class does both through its members. */
#if YYL_WITH_CLASS
typedef std::streambuf *yyl_stream;
#define YYL_STREAM yyin.rdbuf()
#define YYL_USE_STREAM(stream) yyin.rdbuf(stream)
#define YYL_STANDARD_STREAM std::cin.rdbuf()
enum { YYL_NO_MEMORY, YYL_TOO_LARGE, YYL_UNDERFLOW, YYL_JAMMED };
#define YYL_FAIL(fault, message) YY_G(yy_try_NUL_trans)(fault)
#else
typedef FILE *yyl_stream;
typedef int yyl_leng_type;
#define YYL_STREAM yyin
#define YYL_USE_STREAM(stream) (yyin = (stream))
#define YYL_STANDARD_STREAM stdin
#define YYL_FAIL(fault, message) YY_FATAL_ERROR(message)
#endif
