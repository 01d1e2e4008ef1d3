/* The steps of the parser. They are macros because they work on its locals, but none jumps. */

/* The driver has one plain way to do each thing. The faster ways are for when nothing is unusual:
 * code need not be small, no trace is wanted, and no action has changed yychar or yylen. */
#ifndef YYSMALL
#ifdef __OPTIMIZE_SIZE__
#define YYSMALL 1
#else
#define YYSMALL 0
#endif
#endif
#if YYTRACING
#define YYIS_TRACED() YYRARELY(yydebug)
#else
#define YYIS_TRACED() (0)
#endif
#define YYGOES_PLAINLY() (YYSMALL || YYIS_TRACED())

/* Keeps a compiler from calling code unreachable because of how the parser is configured. */
static YYALWAYS_INLINE int yyopaque(int yycondition)
{
    return yycondition;
}

#include "stack_steps.h"

#include "token_steps.h"

/* ---- Shift ---- */

#define YYSHIFT(State) YYSHIFT_BY(State, YYMOVE_VALUE(yytoken, YYVALUE_OF(yyvsp[1]), yylval))

/* `Move` brings the lookahead's value to the entry above the top. */
#define YYSHIFT_BY(State, Move)                            \
    do {                                                   \
        YYIF_LOCATIONS(YYMOVE_LOCATION(yylsp[1], yylloc)); \
        Move;                                              \
        YYPUSH_ENTRY();                                    \
        YYENTER(State);                                    \
        YYCONSUME_CODE();                                  \
        YYFORGET_SYMBOL("shift");                          \
        if (YYRARELY(yyerrstatus))                         \
            yyerrstatus--;                                 \
    } while (0)

/* ---- Reduce ---- */

/* Sets yyrule if yystate has no choice, and so reads no token. A fused state is its own rule. */
#define YYCAN_ONLY_REDUCE() \
    ((yyrule = yystate) < YYFIRST_ROW || (yyrule = yytable[yystate].yyaction) < YYFIRST_ROW)

#define YYWOULD_REDUCE(State, Rule) (yyfind_action(State, yytoken) == YYFIRST_REDUCTION + (Rule))

#if YYPARSER_LOCATIONS
/* Only an error token shows where recovery began. */
#if YYPARSER_RECOVERS
#define YYMARK_ERROR_START(Location) YYCOPY_LOCATION(yyerror_start, Location)
#else
#define yyerror_start yylloc
#define YYMARK_ERROR_START(Location) ((void)0)
#endif

/* Gives @$ its default. */
#define YYLOCATE_RULE(Length)                  \
    do {                                       \
        yylen = (Length);                      \
        YYLOCATE(yyloc, yylsp - yylen, yylen); \
    } while (0)

/* Likewise, for a rule that keeps its first symbol: @$ goes straight to the place of @1. */
#if YYPARSER_METHOD
#define YYLOCATE_IN_PLACE(Rule, Length)               \
    do {                                              \
        YYLTYPE yyspan;                               \
        yyrule = (Rule);                              \
        YYLOCATE(yyspan, yylsp - (Length), Length);   \
        YYMARK_ERROR_START(yyspan);                   \
        YYMOVE_LOCATION(yylsp[1 - (Length)], yyspan); \
    } while (0)
#else
#define YYLOCATE_IN_PLACE(Rule, Length)              \
    do {                                             \
        yyrule = (Rule);                             \
        YYLOCATE_RULE(Length);                       \
        YYMOVE_LOCATION(yylsp[1 - (Length)], yyloc); \
        yylen = 0;                                   \
    } while (0)
#endif
#endif

/* Neither the error, nor a rule that accepts. One comparison is faster, but from it gcc 5 cannot
 * tell that small code has set $$, and warns. */
#if YYSMALL
#define YYIS_GRAMMAR_RULE(Rule) \
    (YY_CAST(YYSIZE_T, Rule) >= YY_CAST(YYSIZE_T, YYFIRST_RULE) && (Rule) != YYERROR_RULE)
#else
#define YYIS_GRAMMAR_RULE(Rule) \
    (YY_CAST(YYSIZE_T, (Rule)-YYFIRST_RULE) < YY_CAST(YYSIZE_T, YYERROR_RULE - YYFIRST_RULE))
#endif

/* Whether anything is to be done before the switch on the rule. */
#if YYPARSER_LOCATIONS
#define YYPREPARES_RULES() (1)
#else
#define YYPREPARES_RULES() YYGOES_PLAINLY()
#endif

/* Before the action of a rule of this length, $$ gets its default. */
#define YYPREPARE_ACTION(Length)                   \
    do {                                           \
        yylen = (Length);                          \
        yychar_before = yychar;                    \
        YYIF_LOCATIONS(YYMARK_ERROR_START(yyloc)); \
        YYMAKE_RESULT(Length);                     \
    } while (0)

/* Small code has done so before the switch. */
#define YYBEGIN_RULE(Length)          \
    do {                              \
        if (!YYSMALL)                 \
            YYPREPARE_ACTION(Length); \
    } while (0)

/* Whether the rest of the reduction must go the plain way. An empty rule may fill the stack. */
#define YYIS_UNUSUAL(Length)                                                                 \
    (YYGOES_PLAINLY() || YYRARELY(yychar != yychar_before) || YYRARELY(yylen != (Length)) || \
     ((Length) == 0 && YYRARELY(yyssp + 1 >= yystackp->yylast)))

#define YYTRACE_RESULT(Value) \
    YY_SYMBOL_PRINT("-> $$ =", yyrule_symbol[yyrule], &YYVALUE_OF(Value), &yyloc)

/* Once the rule's symbols are popped, $$ and @$ take their place. */
#define YYPUSH_RESULT(Move)                               \
    do {                                                  \
        yylen = 0;                                        \
        YYIF_LOCATIONS(YYMOVE_LOCATION(yylsp[1], yyloc)); \
        Move;                                             \
        YYRELEASE_RESULT();                               \
        YYPUSH_ENTRY();                                   \
    } while (0)

#define YYREPLACE(Length)                       \
    do {                                        \
        YYPOP(Length);                          \
        YYPUSH_RESULT(YYMOVE_RESULT(yyvsp[1])); \
    } while (0)

/* In a rule with no action, once the others are popped, $1 stays where it is and is $$. */
#if YYPARSER_METHOD && YYPARSER_LOCATIONS
#define YYKEEP_FIRST() (yylen = 0, YYMARK_ERROR_START(yyloc), YYMOVE_LOCATION(*yylsp, yyloc))
#else
#define YYKEEP_FIRST() (yylen = 0, YYIF_LOCATIONS(YYMOVE_LOCATION(*yylsp, yyloc)))
#endif

/* The goto of the state below the top. */
#define YYTAKES_USUAL_GOTO(Symbol) (!YYHAS_CELL(yyssp[-1], Symbol))
#define YYUNUSUAL_GOTO(Symbol) YYCELL(yyssp[-1], Symbol)

/* ---- Recover ---- */

/* As with bison, YYERROR counts in yynerrs only in C. */
#if YYPARSER_METHOD
#define YYCOUNT_REJECTION() ((void)0)
#else
#define YYCOUNT_REJECTION() (yynerrs++)
#endif

#define YYDISCARD_LOOKAHEAD(Title) YYDISCARD(Title, YYTRANSLATE(yychar), &yylval, &yylloc)

#define YYDISCARD_TOP(Title)                                               \
    do {                                                                   \
        YYDISCARD(Title, YYSYMBOL_OF(*yyssp), &YYVALUE_OF(*yyvsp), yylsp); \
        YYPOP(1);                                                          \
    } while (0)

/* Where no rule has the error token, a compiler that knows so stops counting shifts. */
#if YYPARSER_RECOVERS
#define YYACTION_ON_ERROR() yyaction_of(*yyssp, YYERROR_SYMBOL)
#else
#define YYACTION_ON_ERROR() (YYERROR_ACTION)
#endif

/* Its state is yet to be entered. */
#define YYSHIFT_ERROR()                                                                \
    do {                                                                               \
        YYFORGET_TOKEN("error recovery");                                              \
        YYMAKE_FILLER(YYVALUE_OF(yyvsp[1]));                                           \
        YYIF_LOCATIONS(YYLOCATE_ERROR(yylsp[1], yylsp[0], yyerror_start));             \
        YY_SYMBOL_PRINT("Shifting", YYERROR_SYMBOL, &YYVALUE_OF(yyvsp[1]), &yylsp[1]); \
        YYPUSH_ENTRY();                                                                \
    } while (0)
