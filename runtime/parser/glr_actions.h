/* The grammar's actions and merging functions, for a GLR parser. */

/* Does the work of a rule whose symbols end at this entry of the stack. Its result takes the place
 * of the first. Rule 0, which has no action of its own, stands for the %initial-action. */
static yyoutcome_t yyact(struct yyglr *yyglr, int yyrule, int yyend YYAND_FORMALS)
{
    yyvalue_t *const yyvsp = yyglr->yyvalues + yyend;
    const int yylen = yyrule == 0 ? 0 : yyrule_length[yyrule];
    yyvalue_t yyval = yylen > 0 ? yyvsp[1 - yylen] : yyval_default;
#if YYP_LOCATIONS
    YYLTYPE *const yylsp = yyglr->yylocations + yyend;
    YYLTYPE yyloc = *yylsp;
    if (yyrule != 0)
        YYLLOC_DEFAULT(yyloc, (yylsp - yylen), yylen);
#endif
    YYUSE_FORMALS;
    switch (yyrule) {
#if YYP_INITIAL_ACTION
    case 0:
#include "slot/initial_action.h"
        break;
#endif
#include "slot/glr_actions.h"
    default:
        break;
    }
    yyvsp[1 - yylen] = yyval;
    YYIF_LOCATIONS(yylsp[1 - yylen] = yyloc);
    return YYGOING;

    /* A grammar may have no use for these labels. */
    YYACCEPT;
    YYABORT;
    YYNOMEM;
    YYERROR;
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
