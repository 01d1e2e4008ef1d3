#ifndef YY_DECL
#define YY_DECL_IS_OURS 1
#if YYS_BISON_LOCATIONS
#define YY_DECL int yylex(YYSTYPE *yylval_param, YYLTYPE *yylloc_param YY_AND_PARAM)
#elif YYS_BISON_BRIDGE
#define YY_DECL int yylex(YYSTYPE *yylval_param YY_AND_PARAM)
#else
#define YY_DECL int yylex(YY_PARAM)
#endif
#endif

#if YYS_CODE
#include "states.h"
#if YYS_KEYWORDS

#include "keywords.h"
#endif

/* gcc would pair an action's stores into a vector, and the next token would wait to load them. */
#if defined __GNUC__ && __GNUC__ >= 12 && !defined __clang__ && defined __OPTIMIZE__
#define YY_OPTIONS_PUSHED
#pragma GCC push_options
#pragma GCC optimize("no-tree-slp-vectorize")
#endif

#endif
YY_DECL
{
    YY_GUTS;
    char *yy_bp;        /* where the match starts */
    char *yy_cp;        /* how far it has come */
    unsigned char yy_c; /* the character there */
    int yy_act;         /* the rule that matches */
    struct yy_match yy_found;
#if YYS_BACKS_UP
    char *yy_mark; /* the end of the best match so far */
#endif
#if YYS_KEYWORDS
    size_t yy_keyword;
#endif
#if YYS_BISON_BRIDGE && !YYS_REENTRANT
    YYSTYPE *yylval YY_UNUSED = yylval_param;
#if YYS_BISON_LOCATIONS
    YYLTYPE *yylloc YY_UNUSED = yylloc_param;
#if YYS_LOCATIONS
    yy_location = yylloc_param;
#endif
#endif
#elif YYS_BISON_BRIDGE

    yylval = yylval_param;
#if YYS_BISON_LOCATIONS
    yylloc = yylloc_param;
#endif
#endif

    if (YY_UNLIKELY(!YY_G(yy_ready))) {
        if (!YY_G(yy_init)) {
            YY_G(yy_init) = 1;
#ifdef YY_USER_INIT
            YY_USER_INIT;
#endif
            if (!yyout)
                yyout = stdout;
            yyin = yy_need_buffer(YY_ARG)->yy_input_file;
        }
        yy_need_buffer(YY_ARG);
        YY_G(yy_ready) = 1;
    }

    {
#include "slot/prologue.h"

/* Unless the user has something done for every match, a rule without an action makes no token. */
#if defined YY_USER_ACTION || defined YY_BREAK
#define YY_EVERY_MATCH_COUNTS 1
#else
#define YY_EVERY_MATCH_COUNTS 0
#endif
#ifndef YY_USER_ACTION
#define YY_USER_ACTION
#endif
#ifndef YY_BREAK
#define YY_BREAK break;
#endif

        for (;;) {
            yy_cp = YY_G(yy_c_buf_p);
            yy_c = (unsigned char)YY_G(yy_hold_char);
            *yy_cp = (char)yy_c;
#if YYS_SKIPS
        yy_next_token:
#endif
            yy_bp = yy_cp;
#if YYS_YYMORE
            yy_open_token(yy_bp YY_AND_ARG);
#endif
#if YYS_BACKS_UP
            YY_MARK(YY_END_OF_INPUT);
#endif
#if YYS_CODE
#include "slot/states.h"

        yy_use_tables:
#endif
            yy_found = yy_walk(yy_bp YY_AND_ARG);
#if YYS_REJECT
            YY_G(yy_trail_length) = yy_found.yy_length;
            YY_G(yy_rejections) = 0;
            if (0) {
                goto yy_reject; /* keeps the label in use if no action does */
            yy_reject:
                yy_found = yy_next_best(YY_ARG);
            }
#endif
            yy_act = yy_found.yy_rule;
            yy_bp = YY_G(yy_c_buf_p);
            yy_cp = yy_bp + yy_found.yy_length;
            if (YY_UNLIKELY(yy_act == YY_END_OF_INPUT)) {
                yy_take_end(YY_ARG);
                if (!yy_input_ends(YY_ARG))
                    continue;
                yy_act = YY_STATE_EOF(YY_START);
                goto yy_do_action;
            }
            if (YY_UNLIKELY(YY_MORE_ADJ + yy_found.yy_length > INT_MAX))
                YY_FATAL_ERROR("token too large, exceeds INT_MAX");

#if YYS_FINISHES
        yy_finish_match:
#endif
#include "slot/adjustments.h"
            yy_take(yy_bp, yy_cp, (unsigned char)*yy_cp, YY_NEWLINES_OF(yy_act) YY_AND_ARG);

        yy_do_action:
#if YYS_DEBUG
            yy_trace_match(yy_act YY_AND_ARG);
#endif
            switch (yy_act) {
#include "slot/actions.h"
            case YY_NUM_RULES: /* the default rule */
                YY_USER_ACTION
#if YYS_DEFAULT_RULE
                ECHO;
#else
                YY_FATAL_ERROR("flex scanner jammed");
#endif
                YY_BREAK
            default: /* the end of the input, without an <<EOF>> rule */
                yyterminate();
            }
        }
    }
}
#if YYS_CODE

#ifdef YY_OPTIONS_PUSHED
#pragma GCC pop_options
#endif
#endif
