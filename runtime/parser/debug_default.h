/* Whether traces are compiled in. */
#ifndef YYDEBUG
#if YYPARSER_API_PREFIX
#if defined YYDEBUG_UNPREFIXED
#if YYDEBUG_UNPREFIXED
#define YYDEBUG 1
#else
#define YYDEBUG 0
#endif
#else
#define YYDEBUG YYDEBUG_DEFAULT
#endif
#else
#define YYDEBUG YYDEBUG_DEFAULT
#endif
#endif
