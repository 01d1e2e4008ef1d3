#include "mylex/spec/private_names.h"

#include "common/c_code.h"
#include "mylex/spec/mentions.h"

#include <string.h>

static const char *const rare_names[] = {
    "EOB_ACT_CONTINUE_SCAN",
    "EOB_ACT_END_OF_FILE",
    "EOB_ACT_LAST_MATCH",
    "YYTABLES_NAME",
    "YY_CHAR",
    "YY_DO_BEFORE_ACTION",
    "YY_INT_ALIGNED",
    "YY_LESS_LINENO",
    "YY_LINENO_REWIND_TO",
    "YY_RESTORE_YY_MORE_OFFSET",
    "YY_START_STACK_INCR",
    "YY_STATE_BUF_SIZE",
    "yy_flex_strlen",
    "yy_flex_strncpy",
    "yy_state_type",
    "yyensure_buffer_stack",
};

#define TABLE "the tables have another form; yy_act is the rule that matched"
#define STATE "no state of the DFA is kept; YY_START is the start condition, and yy_act the rule"
#define REFILL "use input() to read on, or define YY_INPUT"
#define TRAIL "use REJECT for the next best match, or yyless to shorten this one"

static const struct {
    const char *name, *advice;
} missing_names[] = {
    {"yy_accept", TABLE},
    {"yy_acclist", TABLE},
    {"yy_base", TABLE},
    {"yy_chk", TABLE},
    {"yy_def", TABLE},
    {"yy_ec", TABLE},
    {"yy_meta", TABLE},
    {"yy_nxt", TABLE},
    {"yy_NUL_trans", TABLE},
    {"yy_start_state_list", TABLE},
    {"yy_trans_info", TABLE},
    {"yy_transition", TABLE},
    {"yy_rule_can_match_eol", "look for a newline in yytext"},
    {"yy_rule_linenum", "use __LINE__ in the action, or yy_act for the rule's number"},
    {"yy_current_state", STATE},
    {"yy_get_previous_state", STATE},
    {"yy_try_NUL_trans", STATE},
    {"yy_last_accepting_state", STATE},
    {"yy_get_next_buffer", REFILL},
    {"yy_prev_more_offset", "note yyleng before the call of yymore"},
    {"yy_last_accepting_cpos", "the match ends at yytext + yyleng"},
    {"yy_full_lp", TRAIL},
    {"yy_full_match", TRAIL},
    {"yy_full_state", TRAIL},
    {"yy_looking_for_trail_begin", TRAIL},
    {"yy_lp", TRAIL},
    {"yy_state_buf", TRAIL},
    {"yy_state_ptr", TRAIL},
    {"YY_TRAILING_MASK", TRAIL},
    {"YY_TRAILING_HEAD_MASK", TRAIL},
    {"find_rule", TRAIL},
    {"yy_find_action", TRAIL},
    {"yy_match", "use yyless(0) to match the text again"},
};

/* How the user's code treats a name. */
typedef struct {
    const char *name;
    bool is_mentioned;
    bool is_own; /* it declares the name itself, as a macro, a label or anything else */
    bool is_jumped_to;
    Span first_use; /* if it is mentioned and is not its own */
} Usage;

static bool can_precede_expression(Span word)
{
    static const char *const words[] = {"case",   "delete", "do",     "else",  "goto",
                                        "return", "sizeof", "struct", "throw", NULL};
    return span_is_any(word, words);
}

static bool starts_statement_after(CToken before)
{
    return before.kind == C_END || c_token_is(before, ';') || c_token_is(before, '{') ||
           c_token_is(before, '}');
}

static void note_usage_in(const Code *code, Usage *usage)
{
    Span rest = code->span;
    CToken before = {C_END};
    bool may_declare = false; /* a word, and then only stars, come before */

    if (!strstr(code->text, usage->name))
        return;
    for (CToken token; (token = c_take_significant_token(&rest)).kind != C_END; before = token) {
        if (span_is(token.span, usage->name)) {
            Span after = rest;
            const bool is_label =
                starts_statement_after(before) && c_token_is(c_take_significant_token(&after), ':');

            usage->first_use = usage->is_mentioned ? usage->first_use : token.span;
            usage->is_mentioned = true;
            usage->is_own |= may_declare || is_label;
            usage->is_jumped_to |= before.kind == C_IDENTIFIER && span_is(before.span, "goto");
        }
        if (!c_token_is(token, '*'))
            may_declare = token.kind == C_IDENTIFIER && !can_precede_expression(token.span);
    }
}

static Usage usage_of(const CodeList *list, const char *name)
{
    Usage usage = {.name = name};

    VECTOR_FOR_EACH (const Code, code, list)
        note_usage_in(code, &usage);
    return usage;
}

bool uses_rare_names(const CodeList *list)
{
    const Usage label = usage_of(list, "do_action");

    for (int i = 0; i < COUNT_OF(rare_names); i++)
        if (any_code_mentions(list, rare_names[i]))
            return true;
    return label.is_jumped_to && !label.is_own;
}

void warn_of_missing_names(const CodeList *list, Diagnostics *diagnostics)
{
    for (int i = 0; i < COUNT_OF(missing_names); i++) {
        const Usage usage = usage_of(list, missing_names[i].name);
        /* Without flex's prefix a name is most likely the user's, from another file. */
        const bool is_flexs = usage.is_jumped_to || strcmp(usage.name, "find_rule") != 0;

        if (usage.is_mentioned && !usage.is_own && is_flexs)
            report_warning(diagnostics, usage.first_use,
                           "%s is private to flex, and has no meaning here: %s", usage.name,
                           missing_names[i].advice);
    }
}
