/* What the first section may have defined otherwise. */
#ifndef YY_EXTRA_TYPE
#define YY_EXTRA_TYPE void *
#endif

#if YYL_WITH_ARRAY
#ifndef YYLMAX
#define YYLMAX 8192
#endif
#if !YYL_WITH_REENTRANT
char yytext[YYLMAX];
#endif

#endif
#ifndef YY_READ_BUF_SIZE
#define YY_READ_BUF_SIZE 8192
#if !defined YY_INPUT && defined YYL_HAS_FILES && INT_MAX > 32767
#define YYL_LONG_READ_SIZE 65536
#endif
#endif

#if YYL_WITH_RARE_NAMES
#ifndef YY_START_STACK_INCR
#define YY_START_STACK_INCR 25
#endif

#endif
#ifndef YY_EXIT_FAILURE
#define YY_EXIT_FAILURE 2
#endif

#if YYL_WITH_CLASS
#ifndef YY_FATAL_ERROR
#define YY_FATAL_ERROR(message) LexerError(message)
#endif

#ifndef ECHO
#define ECHO LexerOutput(yytext, yyleng)
#endif
#else
#ifndef YY_FATAL_ERROR
#define YYL_FATAL_ERROR_IS_OURS
#define YY_FATAL_ERROR(message) yy_fatal_error((message)YYL_AND_ARG)
#endif

#ifndef ECHO
#define ECHO                                                         \
    do {                                                             \
        if (fwrite(yytext, YYL_CONVERT(size_t, yyleng), 1, yyout)) { \
        }                                                            \
    } while (0)
#endif
#endif

#ifndef yyterminate
#define yyterminate() return YY_NULL
#endif

/* The values of yy_init, besides 0 before the first call of yylex. */
#define YYL_LACKS_BUFFER 1
#define YYL_READY 2

/* Besides the rules, which count from 1, these are the values of yy_act. */
#define YYL_END_OF_INPUT 0
#define YY_END_OF_BUFFER (YY_NUM_RULES + 1)
#define YY_STATE_EOF(condition) (YY_END_OF_BUFFER + 1 + (condition))
