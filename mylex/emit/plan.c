#include "mylex/emit/plan.h"

#include "mylex/emit/rules.h"

#include <limits.h>
#include <stdlib.h>

enum {
    AUTO_BLOCKS = 700, /* a compiler takes about a second over these */
    MOST_TESTS = 4     /* in a row; a state with more ways out gets a switch */
};

typedef struct {
    const Spec *spec;
    const Dfa *dfa;
    Arena *arena;
    Plan plan;
} Planner;

bool state_is_final(const Dfa *dfa, StateId state)
{
    for (int column = 0; column < dfa->classes.count; column++)
        if (dfa_row(dfa, state)[column] != DEAD_STATE)
            return false;
    return true;
}

static int block_budget(const Options *options)
{
    if (options->backend == BACKEND_TABLES || options->debug)
        return 0;
    return options->backend == BACKEND_CODE ? INT_MAX : AUTO_BLOCKS;
}

/* States are numbered breadth first, so the first are those that most tokens pass through. */
static void choose_states(Planner *planner)
{
    const int budget = block_budget(&planner->spec->options);

    for (StateId state = 1; state < planner->dfa->state_count && state <= budget; state++)
        planner->plan.has_block[state] = true;
}

static bool may_reject(const Spec *spec, RuleId rule)
{
    const ActionId action = spec->rules.items[rule].action;

    return action != NO_ACTION && spec->actions.items[action].uses_reject;
}

/* Where to go from a state when no transition applies. */
static Jump way_out(const Planner *planner, StateId state)
{
    const RuleId rule = dfa_rule(planner->dfa, state);

    if (rule == NO_RULE)
        return (Jump){planner->spec->uses_reject ? JUMP_TABLES : JUMP_BACK_UP, 0};
    if (may_reject(planner->spec, rule))
        return (Jump){JUMP_TABLES, 0};
    return (Jump){state_is_final(planner->dfa, state) ? JUMP_MATCH : JUMP_STOP, rule};
}

static Jump jump_on(const Planner *planner, StateId state, int byte, Jump out, bool is_total)
{
    const StateId next = dfa_step(planner->dfa, state, byte);

    if (byte == '\0')
        return is_total ? (Jump){JUMP_TABLES, 0} : out;
    if (next == DEAD_STATE)
        return out;
    return planner->plan.has_block[next] ? (Jump){JUMP_STATE, next} : (Jump){JUMP_TABLES, 0};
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

static int compare_branches(const void *a, const void *b)
{
    ByteSet first = ((const Branch *)a)->bytes, second = ((const Branch *)b)->bytes;
    const int larger = bitset_count(byte_set_bits(&first)) - bitset_count(byte_set_bits(&second));

    return larger != 0
               ? larger
               : bitset_next(byte_set_bits(&first), 0) - bitset_next(byte_set_bits(&second), 0);
}

static void note_jump(Plan *plan, Jump jump)
{
    if (jump.kind == JUMP_STATE)
        plan->is_entered[jump.target] = true;
    plan->backs_up |= jump.kind == JUMP_BACK_UP;
    plan->finishes |= jump.kind == JUMP_BACK_UP;
    if (jump.kind == JUMP_STOP || jump.kind == JUMP_MATCH) {
        RulePlan *rule = &plan->rules[jump.target];

        *(jump.kind == JUMP_STOP ? &rule->is_stopped_at : &rule->is_matched) = true;
        plan->discards |= rule->ending == ENDING_DISCARD;
        plan->finishes |= rule->ending == ENDING_FINISH;
    }
}

/* The largest set of bytes needs no test, and the others are tested from the smallest up. */
static void choose_tests(Planner *planner, Block *block)
{
    ByteSet tested = {0};

    qsort(block->branches.items, (size_t)block->branches.count, sizeof(Branch), compare_branches);
    block->otherwise = VECTOR_POP(&block->branches).jump;
    block->is_switch = block->branches.count > MOST_TESTS;
    note_jump(&planner->plan, block->otherwise);
    VECTOR_FOR_EACH (Branch, branch, &block->branches) {
        note_jump(&planner->plan, branch->jump);
        if (!block->is_switch)
            branch->test = byte_test(branch->bytes, tested, &planner->plan.sets, planner->arena);
        bitset_union(byte_set_bits(&tested), byte_set_bits(&branch->bytes));
    }
}

static Block plan_block(Planner *planner, StateId state)
{
    const Dfa *dfa = planner->dfa;
    const Jump out = way_out(planner, state);
    Block block = {.state = state, .mark = NO_RULE};
    ByteSet loop = {0};
    bool is_total = true;

    for (int byte = 0; byte < BYTE_COUNT; byte++) {
        const StateId next = dfa_step(dfa, state, byte);

        is_total = is_total && next != DEAD_STATE;
        if (next == state)
            byte_set_add(&loop, byte);
        if (planner->plan.has_block[next] && dfa_rule(dfa, next) == NO_RULE)
            block.mark = dfa_rule(dfa, state);
    }
    for (int byte = 0; byte < BYTE_COUNT; byte++)
        add_byte(&block, byte, jump_on(planner, state, byte, out, is_total), planner->arena);
    choose_tests(planner, &block);
    if (!byte_set_is_empty(&loop))
        block.skip = vector_test(loop);
    planner->plan.uses_vectors |= block.skip.count > 0;
    return block;
}

Plan plan_scanner(const Spec *spec, const Automata *automata, Arena *arena)
{
    const Dfa *dfa = &automata->dfa;
    Planner planner = {
        .spec = spec,
        .dfa = dfa,
        .arena = arena,
        .plan.rules = plan_rules(spec, automata, arena),
        .plan.has_block = NEW_ARRAY(arena, bool, dfa->state_count),
        .plan.is_entered = NEW_ARRAY(arena, bool, dfa->state_count),
    };

    choose_states(&planner);
    for (StateId state = 0; state < dfa->state_count; state++) {
        if (planner.plan.has_block[state]) {
            const Block block = plan_block(&planner, state);
            VECTOR_PUSH(arena, &planner.plan.blocks, block);
        }
    }
    return planner.plan;
}
