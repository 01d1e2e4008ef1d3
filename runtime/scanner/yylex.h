#ifndef YY_DECL
#define YY_DECL_IS_OURS 1
#if YYL_WITH_CLASS
#define YY_DECL int yyFlexLexer::yylex()
#elif YYL_WITH_PARSER
#define YY_DECL YYL_NOINLINE static YYL_PAIR(TOKEN) yyl_scan(YYL_PAIR(FORMALS))
#elif YYL_WITH_BISON_LOCATIONS
#define YY_DECL int yylex(YYSTYPE *yylval_param, YYLTYPE *yylloc_param YYL_AND_PARAM)
#elif YYL_WITH_BISON_BRIDGE
#define YY_DECL int yylex(YYSTYPE *yylval_param YYL_AND_PARAM)
#else
#define YY_DECL int yylex(YYL_PARAM)
#endif
#endif

#define YY_RULE_SETUP YY_USER_ACTION

#if YYL_WITH_CODE
/* gcc would pair an action's stores into a vector, and the next token would wait to load them. */
#if defined __GNUC__ && __GNUC__ >= 12 && !defined __clang__ && defined __OPTIMIZE__ && !YY_SMALL
#define YYL_OPTIONS_PUSHED
#pragma GCC push_options
#pragma GCC optimize("no-tree-slp-vectorize")
#endif

#endif
YY_DECL
{
#if YYL_WITH_REENTRANT
    YYL_BEGIN_RUNTIME
    struct yyguts_t *yyg = (struct yyguts_t *)yyscanner;
    YYL_END_RUNTIME
#endif
    char *yy_bp;  /* where the match starts */
    char *yy_cp;  /* how far it has come */
    size_t yyl_c; /* the byte there, wide enough to index a table as it is */
    int yy_act;   /* the rule that matches */
    struct yyl_match yyl_found;
#if YYL_WITH_CHOICE_OF_START
    int yyl_condition;
#endif
#if YYL_WITH_BACKS_UP
    char *yyl_mark; /* the end of the best match so far */
#endif
#if YYL_WITH_KEYWORDS
    size_t yyl_keyword;
#endif
#if YYL_WITH_CONSTANT_ACTIONS
    int yyl_constant; /* the rule whose constant is to be returned */
#endif
#if YYL_WITH_BISON_BRIDGE && !YYL_WITH_REENTRANT
    YYSTYPE *yylval = yylval_param;
#if YYL_WITH_BISON_LOCATIONS
    YYLTYPE *yylloc = yylloc_param;

    (void)yylloc;
#if YYL_WITH_LOCATIONS
    yyl_location = yylloc_param;
#endif
#endif
    (void)yylval;
#elif YYL_WITH_PARSER

    YYL_PAIR(USE_FORMALS);
#elif YYL_WITH_BISON_BRIDGE

    yylval = yylval_param;
#if YYL_WITH_BISON_LOCATIONS
    yylloc = yylloc_param;
#endif
#endif

    if (YYL_UNLIKELY(YY_G(yy_init) != YYL_READY)) {
        if (!YY_G(yy_init)) {
            YY_G(yy_init) = YYL_LACKS_BUFFER;
#ifdef YY_USER_INIT
            YY_USER_INIT;
#endif
#if YYL_WITH_CLASS
            if (!yyout)
                yyout.rdbuf(std::cout.rdbuf());
#else
            if (!yyout)
                yyout = stdout;
#endif
            YYL_USE_STREAM(yyl_need_buffer(YYL_ARG)->yy_input_file);
        }
        yyl_need_buffer(YYL_ARG);
        YY_G(yy_init) = YYL_READY;
    }

    {
#include "slot/prologue.h"

/* Unless the user has something done for every match, a rule without an action makes no token. */
#if defined YY_USER_ACTION || defined YY_BREAK
#define YYL_EVERY_MATCH_COUNTS 1
#else
#define YYL_EVERY_MATCH_COUNTS 0
#endif
#ifndef YY_USER_ACTION
#define YY_USER_ACTION
#endif
#ifdef YY_BREAK
#define YYL_BREAK_IS_OURS 0
#else
#define YYL_BREAK_IS_OURS 1
#define YY_BREAK break;
#endif

        for (;;) {
            YYL_BEGIN_RUNTIME
#if YYL_WITH_CHOICE_OF_START
            /* Read before any store, so that the compiler knows it after a constant BEGIN. */
            yyl_condition = YY_START;
#endif
            yy_cp = YY_G(yy_c_buf_p);
            yyl_c = (unsigned char)YY_G(yy_hold_char);
            *yy_cp = (char)yyl_c;
#if YYL_WITH_SKIPS
        yyl_next_token:
#endif
            yy_bp = yy_cp;
#if YYL_WITH_YYMORE
            yyl_open_token(yy_bp YYL_AND_ARG);
#endif
#if YYL_WITH_BACKS_UP
            YYL_MARK(YYL_END_OF_INPUT);
#endif
#if YYL_WITH_CODE
#if YY_SMALL
            goto yyl_use_tables;
#endif
#include "slot/states.h"

        yyl_use_tables:
#endif
            yyl_found = yyl_walk(yy_bp YYL_AND_ARG);
#if YYL_WITH_CUTS
            yyl_found = yyl_without_cuts(yyl_found YYL_AND_ARG);
#endif
#if YYL_WITH_REJECT
            YYL_G(yyl_trail_length) = yyl_found.yyl_length;
            YYL_G(yyl_rejections) = 0;
            if (0) {
                goto yyl_reject; /* keeps the label in use if no action does */
            yyl_reject:
                yyl_found = yyl_next_best(YYL_ARG);
            }
#endif
            yy_act = yyl_found.yyl_rule;
            yy_bp = YY_G(yy_c_buf_p);
            yy_cp = yy_bp + yyl_found.yyl_length;
            if (YYL_UNLIKELY(yy_act == YYL_END_OF_INPUT)) {
                yyl_take_end(YYL_ARG);
                if (!yyl_input_ends(YYL_ARG))
                    continue;
                yy_act = YY_STATE_EOF(YY_START);
                goto yyl_do_action;
            }
            if (YYL_UNLIKELY((size_t)YY_MORE_ADJ + yyl_found.yyl_length > INT_MAX))
                YYL_FAIL(YYL_TOO_LARGE, "token too large, exceeds INT_MAX");

#if YYL_WITH_FINISHES
        yyl_finish_match:
#endif
#include "slot/adjustments.h"
            yyl_take(yy_bp, yy_cp, (unsigned char)*yy_cp, YYL_NEWLINES_OF(yy_act) YYL_AND_ARG);

#if YYL_WITH_RARE_NAMES
            goto do_action; /* flex's name for the label */
        do_action:
#endif
            YYL_END_RUNTIME

        yyl_do_action:
#if YYL_WITH_DEBUG
            yyl_trace_match(yy_act YYL_AND_ARG);
#endif
            switch (yy_act) {
#include "slot/actions.h"
            case YY_NUM_RULES: /* the default rule */
                YY_RULE_SETUP
#if YYL_WITH_DEFAULT_RULE
                ECHO;
#elif YYL_WITH_PARSER
                if (yyl_report_stray(yyscanner))
                    return YYL_TOKEN(YYL_PAIR(ERROR));
#else
                YY_FATAL_ERROR("flex scanner jammed");
#endif
                YY_BREAK
#if YYL_WITH_DEFAULT_EOF
            default: /* the end of the input, without an <<EOF>> rule */
                yyterminate();
#else
            default: /* no yyterminate, since yylex may return a type that has no 0 */
                YY_FATAL_ERROR("fatal flex scanner internal error--no action found");
#endif
            }
        }
    }
}
#if YYL_WITH_CODE

#ifdef YYL_OPTIONS_PUSHED
#pragma GCC pop_options
#endif
#endif
