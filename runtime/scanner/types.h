/* The interface is that of flex 2.6.4. */
#define FLEX_SCANNER
#define YY_FLEX_MAJOR_VERSION 2
#define YY_FLEX_MINOR_VERSION 6
#define YY_FLEX_SUBMINOR_VERSION 4
#define FLEX_BETA
#if YYL_WITH_LEX_COMPAT
#define YY_FLEX_LEX_COMPAT
#endif
#if YYL_WITH_DEBUG
#ifndef FLEX_DEBUG
#define FLEX_DEBUG
#endif
#endif

#include <errno.h>
#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#if YYL_WITH_CLASS
#include <cstdio>
#include <cstdlib>
#include <cstring>
#include <iostream>
#endif

#ifndef FLEXINT_H
#define FLEXINT_H
#if defined __STDC_VERSION__ && __STDC_VERSION__ >= 199901L
#include <inttypes.h>
#endif
typedef signed char flex_int8_t;
typedef unsigned char flex_uint8_t;
typedef short flex_int16_t;
typedef unsigned short flex_uint16_t;
#if INT_MAX > 32767
typedef int flex_int32_t;
typedef unsigned flex_uint32_t;
#else
typedef long flex_int32_t;
typedef unsigned long flex_uint32_t;
#endif
#endif

#ifndef YY_TYPEDEF_YY_SIZE_T
#define YY_TYPEDEF_YY_SIZE_T
typedef size_t yy_size_t;
#endif

#if YYL_WITH_REENTRANT
#ifndef YY_TYPEDEF_YY_SCANNER_T
#define YY_TYPEDEF_YY_SCANNER_T
typedef void *yyscan_t;
#endif

#endif
#ifndef YY_TYPEDEF_YY_BUFFER_STATE
#define YY_TYPEDEF_YY_BUFFER_STATE
typedef struct yy_buffer_state *YY_BUFFER_STATE;
#endif

#ifndef YY_BUF_SIZE
#define YY_BUF_SIZE 16384
#endif

#if YYL_WITH_PARSER
#define YYL_NO_NAME "<input>"
#endif

#ifndef YY_STRUCT_YY_BUFFER_STATE
#define YY_STRUCT_YY_BUFFER_STATE
/* A source of input, and the text read from it. Two NULs always follow that text.
 * The layout is the same for all scanners, since those of a program may share this definition. */
struct yy_buffer_state {
#if YYL_WITH_CLASS
    std::streambuf *yy_input_file;
#else
    FILE *yy_input_file;
#endif
    char *yy_ch_buf;
    char *yy_buf_pos;      /* where scanning resumes, while another buffer is current */
    char *yyl_buf_end;     /* the first of the two NULs */
    size_t yy_buf_size;    /* the room for text, without those NULs */
    size_t yyl_read_size;  /* the most to read at once */
    int yy_n_chars;        /* yyl_buf_end - yy_ch_buf, as far as an int can say */
    int yy_is_our_buffer;  /* yy_ch_buf comes from yyalloc */
    int yy_is_interactive; /* read a line at a time; in a class, a byte */
    int yy_at_bol;         /* the next token starts a line */
    int yy_fill_buffer;    /* YY_INPUT gives more text; a string is all there is */
    int yy_buffer_status;
    int yy_bs_lineno; /* yylineno and yycolumn of a reentrant scanner */
    int yy_bs_column;
    int yyl_next_line; /* the position of the next character, for %option locations */
    int yyl_next_column;
    int yyl_lines_counted; /* yy_bs_lineno - 1, unless the user has set that */
    char **yyl_outgrown;   /* earlier storage, into which an action may still point */
    size_t yyl_outgrown_count, yyl_outgrown_max;
    struct yy_buffer_state *yyl_displaced; /* see yypush_buffer_state */
    unsigned char *yyl_failures;           /* where matches have failed, for linear time */
    size_t yyl_failures_max;
    char *yyl_failures_end;        /* how far in the text that knowledge reaches */
    const void *yyl_failing_dfa;   /* whose it is, since a buffer may pass to another scanner */
    const char *yyl_name;          /* for %option parser */
    struct yyl_source *yyl_source; /* likewise; NULL in a buffer that an action has made */
};
#endif
