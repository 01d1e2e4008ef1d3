/* The grammar's actions and merging functions, for a GLR parser. */

YYEND_HELPERS

/* Does the work of a rule whose symbols end at this entry of the stack. Its result takes the place
 * of the first. Rule 0, which has no action of its own, stands for the %initial-action. */
static yyoutcome_t yyact(yyglr_t *yyglr, int yyrule, int yyend YYAND_FORMALS)
{
#if YYPARSER_CLASS
    typedef yyparser_t::syntax_error syntax_error YY_ATTRIBUTE_UNUSED;
#endif
    yyvalue_t *const yyvsp = &YYVALUE_AT(yyend);
    const int yylen = yyrule == 0 ? 0 : yyrule_length[yyrule];
    yyvalue_t yyval = yylen > 0 ? yyvsp[1 - yylen] : yyval_default;
#if YYPARSER_LOCATIONS
    YYLTYPE *const yylsp = &YYLOCATION_AT(yyend);
    YYLTYPE yyloc = *yylsp;
    if (yyrule != 0)
        YYLLOC_DEFAULT(yyloc, (yylsp - yylen), yylen);
#endif
    YYUSE_FORMALS;
    /* A grammar may have no use for these labels. */
    if ((0))
        YYACCEPT;
    if ((0))
        YYABORT;
    if ((0))
        YYNOMEM;
    if ((0))
        YYERROR;
#if YYPARSER_CLASS
#if YY_EXCEPTIONS
    try {
#endif
#endif
        switch (yyrule) {
#if YYPARSER_INITIAL_ACTION
        case 0:
#include "slot/initial_action.h"
            break;
#endif
#include "slot/glr_actions.h"
        default:
            break;
        }
#if YYPARSER_CLASS
#if YY_EXCEPTIONS
    } catch (const yyparser_t::syntax_error &yyexception) {
        yyreport_exception(yyparser, yyexception);
        YYERROR;
    }
#endif
#endif
    yyvsp[1 - yylen] = yyval;
    YYIF_LOCATIONS(yylsp[1 - yylen] = yyloc);
    return YYGOING;

yyacceptlab:
    return YYACCEPTED;
yyabortlab:
    return YYABORTED;
yyexhaustedlab:
    return YYEXHAUSTED;
yyerrorlab:
    yyerrok; /* so that recovery pops the stack, and does not skip tokens */
    YYIF_LOCATIONS(yyglr->yyerror_start = yyloc);
    return YYREJECTED;
}

/* Merges another value into the first, by the function of a %merge. */
static void yymerge(int yymerger, YYSTYPE *yyvaluep, YYSTYPE const *yyotherp YYAND_FORMALS)
{
    YY_USE(yyvaluep), YY_USE(yyotherp), YYUSE_FORMALS;
    switch (yymerger) {
#include "slot/glr_mergers.h"
    default:
        break;
    }
}

YYBEGIN_HELPERS
