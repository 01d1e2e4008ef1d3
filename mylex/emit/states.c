/* Writes the plan's blocks, with the macros of the runtime's states.h and vectors.h.
 * On entry to a state, yy_cp is at the byte that led there. */
#include "mylex/automata/shortest.h"
#include "mylex/emit/slots.h"
#include "runtime/scanner/word_hash.h"

#define LABEL "        "
#define INDENT "            "

enum { CASES_PER_LINE = 8, JUMPS_PER_ROW = 8 };

static void write_label(Text *out, Jump jump)
{
    /* The target's number goes between the two parts, if there are two. */
    static const char *const names[][2] = {
        [JUMP_TABLES] = {"yyl_use_tables"},         [JUMP_STATE] = {"yyl_state_", ""},
        [JUMP_TESTS] = {"yyl_state_", "_tests"},    [JUMP_WORD] = {"yyl_word_", ""},
        [JUMP_STOP] = {"yyl_rule_", "_unless_nul"}, [JUMP_MATCH] = {"yyl_rule_", ""},
        [JUMP_KEYWORD] = {"yyl_match_keyword"},     [JUMP_RETURN] = {"yyl_return_keyword"},
        [JUMP_BACK_UP] = {"yyl_back_up"},
    };
    const bool names_rule = jump.kind == JUMP_STOP || jump.kind == JUMP_MATCH;

    text_add(out, names[jump.kind][0]);
    if (names[jump.kind][1]) {
        text_add_number(out, names_rule ? rule_number(jump.target) : jump.target, 0);
        text_add(out, names[jump.kind][1]);
    }
}

/* The place to which the jump leads. */
static void write_target(Text *out, Jump jump)
{
    text_add(out, LABEL);
    write_label(out, jump);
    text_add(out, ":\n");
}

static void write_jump(Text *out, Jump jump)
{
    text_add(out, "goto ");
    write_label(out, jump);
    text_add(out, ";\n");
}

static Jump jump_of_byte(const Block *block, int byte)
{
    VECTOR_FOR_EACH (const Branch, branch, &block->branches)
        if (byte_set_has(&branch->bytes, byte))
            return branch->jump;
    return block->otherwise.jump;
}

/* Every byte with its label, from which the runtime makes the fastest jump that it can. */
static void write_jump_table(Text *out, const Block *block)
{
    text_add(out, INDENT "YYL_BEGIN_JUMP_TABLE\n");
    for (int first = 0; first < BYTE_COUNT; first += JUMPS_PER_ROW) {
        text_format(out, INDENT "YYL_JUMPS(0x%02X", (unsigned)first);
        for (int byte = first; byte < first + JUMPS_PER_ROW; byte++) {
            text_add(out, ", ");
            write_label(out, jump_of_byte(block, byte));
        }
        text_add(out, ")\n");
    }
    text_add(out, INDENT "YYL_END_JUMP_TABLE\n");
}

static void write_cases(Text *out, Branch branch)
{
    int written = 0;

    BITSET_FOR_EACH (byte, byte_set_bits(&branch.bytes)) {
        if (written % CASES_PER_LINE == 0)
            text_add(out, written > 0 ? "\n" INDENT : INDENT);
        text_add(out, "case ");
        write_byte(out, byte);
        text_add(out, ++written % CASES_PER_LINE == 0 ? ":" : ": ");
    }
    text_add(out, written % CASES_PER_LINE == 0 ? " " : "");
    write_jump(out, branch.jump);
}

static void write_test(Text *out, const Branch *branch)
{
    text_add(out, INDENT "if (");
    write_byte_test(out, branch->test);
    text_add(out, ") ");
    write_jump(out, branch->jump);
}

static void write_branches(Text *out, const Block *block)
{
    if (block->is_guarded)
        write_test(out, &block->otherwise);
    if (block->is_switch)
        text_add(out, INDENT "switch (yyl_c) {\n");
    VECTOR_FOR_EACH (const Branch, branch, &block->branches) {
        if (block->is_switch)
            write_cases(out, *branch);
        else
            write_test(out, branch);
    }
    text_add(out, block->is_switch ? INDENT "default: " : INDENT);
    write_jump(out, block->otherwise.jump);
    if (block->is_switch)
        text_add(out, INDENT "}\n");
}

static void write_loop(Text *out, const Loop *loop)
{
    if (loop->kind == LOOP_NONE) {
        text_add(out, INDENT "yyl_c = (unsigned char)*++yy_cp;\n");
    } else if (loop->kind == LOOP_FEW) {
        text_add(out, INDENT "YYL_LOOP(");
        write_byte_test(out, loop->test);
        text_add(out, ");\n");
    } else {
        text_format(out, INDENT "YYL_LOOP_%s(", loop->kind == LOOP_SOME ? "SOME" : "MANY");
        write_byte_test(out, loop->test);
        text_format(out, ",\n" INDENT "              YYL_%s(",
                    loop->vector.is_inverted ? "UNTIL" : "WHILE");
        write_vector_test(out, &loop->vector);
        text_add(out, "))\n");
    }
}

/* For someone who steps through the code. */
static void write_heading(Text *out, const Scanner *scanner, const LastStep *steps, StateId state)
{
    const RuleId rule = dfa_rule(&scanner->automata->dfa, state);
    Text text = text_create(scanner->arena);

    text_add(&text, steps[state].is_start ? "a start" : "after ");
    if (!steps[state].is_start)
        spell_shortest_text(&text, steps, state, scanner->spec->options.hex);
    if (rule != NO_RULE)
        text_format(&text, "; accepts rule %d", rule_number(rule));
    text_format(out, LABEL "/* State %d: ", state);
    text_add_comment_safe(out, text.bytes, text.length);
    text_add(out, ". */\n");
}

static void write_block(Text *out, const Plan *plan, const Block *block)
{
    if (plan->is_entered[block->state]) {
        write_target(out, (Jump){JUMP_STATE, block->state});
        if (plan->is_detour[block->state])
            text_add(out, INDENT "YYL_ENTER_DETOUR();\n");
        write_loop(out, &block->loop);
    }
    if (plan->is_joined[block->state])
        write_target(out, (Jump){JUMP_TESTS, block->state});
    if (block->mark != NO_RULE && plan->backs_up)
        text_format(out, INDENT "YYL_MARK(%d);\n", rule_number(block->mark));
    if (block->is_switch &&
        block->state == plan->starts[start_index(INITIAL_CONDITION, false)].target)
        write_jump_table(out, block);
    else
        write_branches(out, block);
}

/* The ending that most keywords share. */
static Jump usual_jump(const WordBlock *block)
{
    int returns = 0, matches = 0;

    for (int i = 0; i < block->lexicon.keywords.count; i++) {
        returns += block->after_keyword[i].kind == JUMP_RETURN;
        matches += block->after_keyword[i].kind == JUMP_KEYWORD;
    }
    return (Jump){matches > returns ? JUMP_KEYWORD : returns > 0 ? JUMP_RETURN : JUMP_TABLES, 0};
}

static void write_word_block(Text *out, const WordBlock *block, int number)
{
    const Lexicon *lexicon = &block->lexicon;
    const Jump usual = usual_jump(block);

    write_target(out, (Jump){JUMP_WORD, number});
    write_loop(out, &block->loop);
    text_format(out, INDENT "YYL_LOOK_UP(%d, %#x, %d, %luUL, %d);\n", block->slots_before,
                (unsigned)lexicon->fold, lexicon->hash.samples,
                (unsigned long)lexicon->hash.multiplier, lexicon->hash.bits);
    text_add(out, INDENT "if (yyl_keyword == YYL_NO_KEYWORD) ");
    write_jump(out, block->otherwise);
    if (block->needs_ascii)
        text_add(out, INDENT "if (yyl_c >= 0x80) goto yyl_use_tables;\n");
    text_add(out, INDENT "switch (yyl_keyword) {\n");
    for (int i = 0; i < lexicon->keywords.count; i++) {
        const Jump jump = block->after_keyword[i];

        if (jump.kind != usual.kind) {
            text_format(out, INDENT "case %d: ", YYL_FIRST_KEYWORD + block->keywords_before + i);
            write_jump(out, jump);
        }
    }
    text_add(out, INDENT "default: ");
    write_jump(out, usual);
    text_add(out, INDENT "}\n");
}

/* Ends a match, whose text has that many newlines. */
static void write_match(Text *out, const Plan *plan, RuleId rule, int newlines)
{
    const Ending ending = plan->rules[rule].ending;

    if (ending == ENDING_FINISH) {
        text_format(out, "YYL_FINISH(%d)", rule_number(rule));
        return;
    }
    text_format(out, "YYL_%s(%d, ", ending == ENDING_MATCH ? "MATCH" : "DISCARD",
                rule_number(rule));
    if (newlines == SOME_NEWLINES)
        text_add(out, "YYL_SOME_NEWLINES)");
    else
        text_format(out, "%d)", newlines);
}

static void write_lone_space(Text *out, const Plan *plan, LoneSpace space, const char *indent)
{
    text_format(out, "%sYYL_TRY_LONE_SPACE(", indent);
    write_match(out, plan, space.rule, 0);
    text_add(out, ", ");
    write_label(out, (Jump){JUMP_STATE, space.state});
    text_add(out, ")\n");
}

static void write_start(Text *out, const Plan *plan, ConditionId condition, const char *indent)
{
    const Jump within = plan->starts[start_index(condition, false)];
    const Jump at_start = plan->starts[start_index(condition, true)];

    if (at_start.target != within.target) {
        text_format(out, "%sif (YY_AT_BOL()) ", indent);
        write_jump(out, at_start);
    }
    if (plan->lone_spaces[condition].rule != NO_RULE)
        write_lone_space(out, plan, plan->lone_spaces[condition], indent);
    text_add(out, indent);
    write_jump(out, within);
}

/* INITIAL, where most tokens start, is spared the switch. */
static void write_starts(Text *out, const Spec *spec, const Plan *plan)
{
    if (spec->conditions.count > 1) {
        text_add(out, INDENT "if (yyl_condition != 0) switch (yyl_condition) {\n");
        for (ConditionId condition = 1; condition < spec->conditions.count; condition++) {
            text_format(out, INDENT "case %d: /* %s */\n", condition,
                        spec->conditions.items[condition].name);
            write_start(out, plan, condition, INDENT "    ");
        }
        text_add(out, INDENT "default:\n" INDENT "    goto yyl_use_tables;\n" INDENT "}\n");
    }
    write_start(out, plan, INITIAL_CONDITION, INDENT);
}

static void write_ending(Text *out, const Scanner *scanner, RuleId rule)
{
    const RulePlan *plan = &scanner->plan->rules[rule];

    if (plan->is_stopped_at) {
        write_target(out, (Jump){JUMP_STOP, rule});
        text_add(out, INDENT "YYL_STOP_AT_NUL();\n");
    }
    if (plan->is_matched)
        write_target(out, (Jump){JUMP_MATCH, rule});
    text_add(out, INDENT);
    write_match(out, scanner->plan, rule, plan->newlines);
    text_add_char(out, ';');
    write_rule_comment(out, scanner->spec, rule);
}

void write_states(Writer *writer, const void *context)
{
    const Scanner *scanner = context;
    const Plan *plan = scanner->plan;
    const LastStep *steps = find_last_steps(&scanner->automata->dfa, scanner->arena);
    Text *out = &writer->text;

    write_starts(out, scanner->spec, plan);
    text_add(out,
             "\n" LABEL "/* The states have the numbers that `mylex --trace` shows. Each takes the "
             "byte that\n" LABEL "   led to it, and tests the next. A NUL may end the "
             "buffer, and is for the tables. */\n\n");
    VECTOR_FOR_EACH (const Block, block, &plan->blocks) {
        write_heading(out, scanner, steps, block->state);
        write_block(out, plan, block);
    }
    for (int i = 0; i < plan->word_blocks.count; i++)
        write_word_block(out, &plan->word_blocks.items[i], i);

    text_add_char(out, '\n');
    for (RuleId rule = 0; rule < scanner->spec->rules.count; rule++)
        if (plan->rules[rule].is_stopped_at || plan->rules[rule].is_matched)
            write_ending(out, scanner, rule);
    if (plan->matches_keywords)
        text_add(out, LABEL "yyl_match_keyword:\n" INDENT
                            "YYL_MATCH(yyl_keyword_rule[yyl_keyword], 0);\n");
    if (plan->returns_keywords)
        text_add(out, LABEL "yyl_return_keyword:\n" INDENT "YYL_RETURN_KEYWORD();\n");
    if (plan->backs_up)
        text_add(out, LABEL "yyl_back_up:\n" INDENT "YYL_BACK_UP();\n");
}
