#if !YYS_UNISTD
#ifndef YY_NO_UNISTD_H
#define YY_NO_UNISTD_H
#endif
#else
#ifndef YY_NO_UNISTD_H
#include <unistd.h>
#endif
#endif

/* Strict ISO C hides this POSIX function. */
#if defined __STRICT_ANSI__ && !defined __cplusplus && !defined _POSIX_C_SOURCE
extern int(fileno)(FILE *);
#endif

/* What the first section may have defined otherwise. */
#ifndef YY_EXTRA_TYPE
#define YY_EXTRA_TYPE void *
#endif

#if YYS_ARRAY
#ifndef YYLMAX
#define YYLMAX 8192
#endif
#if !YYS_REENTRANT
char yytext[YYLMAX];
#endif

#endif
#ifndef YY_READ_BUF_SIZE
#define YY_READ_BUF_SIZE 8192
#if !defined YY_INPUT
#define YYL_LONG_READ_SIZE 65536
#endif
#endif

#ifndef YY_EXIT_FAILURE
#define YY_EXIT_FAILURE 2
#endif

#ifndef YY_FATAL_ERROR
#define YYL_FATAL_ERROR_IS_OURS
#define YY_FATAL_ERROR(message) yy_fatal_error((message)YYL_AND_ARG)
#endif

#ifndef ECHO
#define ECHO                                            \
    do {                                                \
        if (fwrite(yytext, (size_t)yyleng, 1, yyout)) { \
        }                                               \
    } while (0)
#endif

#ifndef yyterminate
#define yyterminate() return YY_NULL
#endif

/* Besides the rules, which count from 1, these are the values of yy_act. */
#define YYL_END_OF_INPUT 0
#define YY_END_OF_BUFFER (YY_NUM_RULES + 1)
#define YY_STATE_EOF(condition) (YY_END_OF_BUFFER + 1 + (condition))
