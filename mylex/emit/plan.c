#include "mylex/emit/plan.h"

#include "mylex/emit/assumptions.h"
#include "mylex/emit/detours.h"
#include "mylex/emit/heat.h"
#include "mylex/emit/shape.h"

#include <stdlib.h>

enum {
    MOST_TESTS = 4,     /* in a row; a state with more ways out gets a switch */
    SMALL_ALPHABET = 24 /* runs of so few different bytes tend to be short */
};

typedef struct {
    const Spec *spec;
    const Automata *automata;
    const Dfa *dfa;
    Arena *arena;
    HotStates hot;
    Plan plan;
} Planner;

/* Where to go from a state when no transition applies. */
static Jump way_out(const Planner *planner, StateId state)
{
    const RuleId rule = dfa_rule(planner->dfa, state);
    const bool trusts_marks = !planner->spec->uses_reject && !planner->automata->may_cut_character;

    if (rule == NO_RULE)
        return (Jump){trusts_marks ? JUMP_BACK_UP : JUMP_TABLES, 0};
    if (spec_may_reject(planner->spec, rule) || planner->automata->rules[rule].may_cut_character)
        return (Jump){JUMP_TABLES, 0};
    return (Jump){state_is_dead_end(planner->dfa, state) ? JUMP_MATCH : JUMP_STOP, rule};
}

static Jump jump_on(const Planner *planner, StateId state, int byte, Jump out, bool is_total)
{
    const StateId next = dfa_step(planner->dfa, state, byte);
    const LexiconId lexicon = planner->hot.lexicon_of[state];

    if (byte == '\0')
        return is_total ? (Jump){JUMP_TABLES, 0} : out;
    if (next == DEAD_STATE)
        return out;
    if (lexicon != NO_LEXICON && byte_set_has(&planner->hot.lexicons.items[lexicon].initials, byte))
        return (Jump){JUMP_WORD, lexicon};
    return planner->hot.is_hot[next] ? (Jump){JUMP_STATE, next} : (Jump){JUMP_TABLES, 0};
}

static void add_byte(Block *block, int byte, Jump jump, Arena *arena)
{
    int i = block->branches.count - 1;

    while (i >= 0 && (block->branches.items[i].jump.kind != jump.kind ||
                      block->branches.items[i].jump.target != jump.target))
        i--;
    if (i < 0) {
        i = block->branches.count;
        VECTOR_PUSH(arena, &block->branches, (Branch){.jump = jump});
    }
    byte_set_add(&block->branches.items[i].bytes, byte);
}

/* A range costs one comparison wherever it stands, so the likeliest, which is the largest, goes
 * first. Ragged sets follow from the smallest up, which lets the large ones fill their gaps. */
static int rank_of(ByteSet bytes)
{
    return is_one_range(bytes) ? -byte_set_count(bytes) : byte_set_count(bytes);
}

static int compare_branches(const void *a, const void *b)
{
    ByteSet first = ((const Branch *)a)->bytes, second = ((const Branch *)b)->bytes;

    if (rank_of(first) != rank_of(second))
        return rank_of(first) - rank_of(second);
    return byte_set_first(first) - byte_set_first(second);
}

static void note_jump(Plan *plan, Jump jump)
{
    if (jump.kind == JUMP_STATE)
        plan->is_entered[jump.target] = true;
    if (jump.kind == JUMP_TESTS)
        plan->is_joined[jump.target] = true;
    plan->returns_keywords |= jump.kind == JUMP_RETURN;
    plan->matches_keywords |= jump.kind == JUMP_KEYWORD;
    plan->backs_up |= jump.kind == JUMP_BACK_UP;
    plan->finishes |= jump.kind == JUMP_BACK_UP;
    if (jump.kind == JUMP_STOP || jump.kind == JUMP_MATCH) {
        RulePlan *rule = &plan->rules[jump.target];

        *(jump.kind == JUMP_STOP ? &rule->is_stopped_at : &rule->is_matched) = true;
        plan->discards |= rule->ending == ENDING_DISCARD;
        plan->finishes |= rule->ending == ENDING_FINISH;
    }
}

/* The largest set of bytes needs no test. */
static void choose_tests(Planner *planner, Block *block, ByteSet excluded)
{
    Branch *largest = block->branches.items;

    VECTOR_FOR_EACH (Branch, branch, &block->branches)
        if (byte_set_count(branch->bytes) > byte_set_count(largest->bytes))
            largest = branch;
    block->otherwise = *largest;
    *largest = VECTOR_POP(&block->branches);
    qsort(block->branches.items, (size_t)block->branches.count, sizeof(Branch), compare_branches);
    block->is_switch = block->branches.count > MOST_TESTS;
    block->is_guarded = block->is_switch && block->otherwise.jump.kind == JUMP_STOP;
    if (block->is_guarded)
        block->otherwise.test =
            byte_test(block->otherwise.bytes, excluded, &planner->plan.sets, planner->arena);
    note_jump(&planner->plan, block->otherwise.jump);
    VECTOR_FOR_EACH (Branch, branch, &block->branches) {
        note_jump(&planner->plan, branch->jump);
        if (!block->is_switch)
            branch->test = byte_test(branch->bytes, excluded, &planner->plan.sets, planner->arena);
        bitset_union(byte_set_bits(&excluded), byte_set_bits(&branch->bytes));
    }
}

/* A vector may pass over a NUL, since it never holds the one that ends the buffer. */
static Loop plan_loop(Planner *planner, ByteSet bytes)
{
    Loop loop = {.vector = vector_test(bytes)};

    bitset_remove(byte_set_bits(&bytes), '\0');
    if (byte_set_is_empty(&bytes))
        return (Loop){LOOP_NONE};
    loop.test = byte_test(bytes, (ByteSet){{0}}, &planner->plan.sets, planner->arena);
    if (loop.vector.count > 0 && byte_set_count(bytes) > SMALL_ALPHABET)
        loop.kind = LOOP_MANY;
    else
        loop.kind = loop.vector.count > 0 && byte_set_has(&bytes, ' ') ? LOOP_SOME : LOOP_FEW;
    planner->plan.uses_vectors |= loop.kind != LOOP_FEW;
    return loop;
}

static Block plan_block(Planner *planner, StateId state)
{
    const Dfa *dfa = planner->dfa;
    const Jump out = way_out(planner, state);
    const bool is_joined = planner->plan.is_joined[state];
    const ByteSet loop = loop_of(dfa, state);
    Block block = {.state = state, .mark = NO_RULE, .loop = plan_loop(planner, loop)};
    ByteSet passed = {{0}};
    bool is_total = true;

    for (int byte = 0; byte < BYTE_COUNT; byte++) {
        const StateId next = dfa_step(dfa, state, byte);

        is_total = is_total && next != DEAD_STATE;
        if (planner->hot.is_hot[next] && dfa_rule(dfa, next) == NO_RULE)
            block.mark = dfa_rule(dfa, state);
    }
    for (int byte = 0; byte < BYTE_COUNT; byte++) {
        if (byte != '\0' && byte_set_has(&loop, byte) && !is_joined)
            byte_set_add(&passed, byte);
        else
            add_byte(&block, byte, jump_on(planner, state, byte, out, is_total), planner->arena);
    }
    choose_tests(planner, &block, passed);
    return block;
}

/* Keywords share their endings, which would otherwise be most of the code. */
static JumpKind ending_of_keyword(const RulePlan *rule)
{
    if (rule->ending != ENDING_MATCH || rule->newlines != 0)
        return JUMP_MATCH;
    return rule->returns_constant ? JUMP_RETURN : JUMP_KEYWORD;
}

/* Where to go when a word has led to this state, and the next byte is neither a letter nor NUL. */
static Jump after_word(Planner *planner, StateId state, bool leads_on, bool is_keyword)
{
    Jump jump = way_out(planner, state);

    if (leads_on)
        jump = planner->hot.is_hot[state] ? (Jump){JUMP_TESTS, state} : (Jump){JUMP_TABLES, 0};
    else if (jump.kind != JUMP_TABLES)
        jump.kind = is_keyword ? ending_of_keyword(&planner->plan.rules[jump.target]) : JUMP_MATCH;
    note_jump(&planner->plan, jump);
    return jump;
}

static WordBlock plan_word_block(Planner *planner, const Lexicon *lexicon)
{
    const Dfa *dfa = planner->dfa;
    WordBlock block = {
        .lexicon = *lexicon,
        .loop = plan_loop(planner, lexicon->letters),
        .after_keyword = NEW_ARRAY(planner->arena, Jump, lexicon->keywords.count),
        .otherwise = after_word(planner, lexicon->identifier,
                                leads_beyond(dfa, lexicon->identifier, &lexicon->letters), false),
    };

    for (int i = 0; i < lexicon->keywords.count; i++) {
        const Keyword *keyword = &lexicon->keywords.items[i];
        const bool leads_on = keyword_leads_on(dfa, lexicon, keyword);

        block.after_keyword[i] = after_word(planner, keyword->state, leads_on, true);
        block.needs_ascii |= !leads_on && leads_beyond(dfa, keyword->state, &lexicon->letters);
    }
    return block;
}

static void plan_word_blocks(Planner *planner)
{
    int slots = 0, keywords = 0;

    VECTOR_FOR_EACH (const Lexicon, lexicon, &planner->hot.lexicons) {
        WordBlock block = plan_word_block(planner, lexicon);

        block.slots_before = slots;
        block.keywords_before = keywords;
        slots += 1 << lexicon->hash.bits;
        keywords += lexicon->keywords.count;
        VECTOR_PUSH(planner->arena, &planner->plan.word_blocks, block);
    }
}

/* Programs are read in INITIAL or in a condition with keywords, and not in those for strings. */
static LoneSpace plan_lone_space(const Planner *planner, ConditionId condition)
{
    const StateId start = planner->dfa->starts[start_index(condition, false)];
    const bool reads_programs =
        condition == INITIAL_CONDITION || planner->hot.lexicon_of[start] != NO_LEXICON;
    const Jump jump = jump_on(planner, start, ' ', (Jump){JUMP_TABLES, 0}, false);
    const ByteSet up_to_space = byte_set_range('\0', ' ');

    if (!reads_programs || !planner->hot.is_hot[start] || jump.kind != JUMP_STATE ||
        leads_beyond(planner->dfa, jump.target, &up_to_space))
        return (LoneSpace){.rule = NO_RULE};

    const Jump out = way_out(planner, jump.target);
    const bool matches = out.kind == JUMP_STOP || out.kind == JUMP_MATCH;
    return (LoneSpace){matches ? out.target : NO_RULE, jump.target};
}

static void plan_detours(Planner *planner)
{
    const Dfa *dfa = planner->dfa;
    Plan *plan = &planner->plan;

    plan->is_detour = may_edit_unread_text(planner->spec, planner->arena)
                          ? NEW_ARRAY(planner->arena, bool, dfa->state_count)
                          : find_detours(dfa, planner->arena);
    for (StateId state = 0; state < dfa->state_count; state++)
        plan->detour_count += plan->is_detour[state];
}

Plan plan_scanner(const Spec *spec, const Automata *automata, Arena *arena)
{
    const Dfa *dfa = &automata->dfa;
    Planner planner = {
        .spec = spec,
        .automata = automata,
        .dfa = dfa,
        .arena = arena,
        .hot = find_hot_states(dfa, spec, arena),
        .plan.rules = plan_rules(spec, automata, arena),
        .plan.lone_spaces = NEW_ARRAY(arena, LoneSpace, spec->conditions.count),
        .plan.starts = NEW_ARRAY(arena, Jump, dfa->start_count),
        .plan.is_entered = NEW_ARRAY(arena, bool, dfa->state_count),
        .plan.is_joined = NEW_ARRAY(arena, bool, dfa->state_count),
    };

    for (int i = 0; i < dfa->start_count; i++) {
        if (planner.hot.is_hot[dfa->starts[i]])
            planner.plan.starts[i] = (Jump){JUMP_TESTS, dfa->starts[i]};
        note_jump(&planner.plan, planner.plan.starts[i]);
    }
    plan_detours(&planner);
    for (ConditionId condition = 0; condition < spec->conditions.count; condition++)
        planner.plan.lone_spaces[condition] = plan_lone_space(&planner, condition);
    plan_word_blocks(&planner);
    for (StateId state = 0; state < dfa->state_count; state++) {
        if (planner.hot.is_hot[state]) {
            const Block block = plan_block(&planner, state);
            VECTOR_PUSH(arena, &planner.plan.blocks, block);
        }
    }
    return planner.plan;
}
