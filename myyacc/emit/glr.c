/* The slots that only a GLR parser has: tables for its choices, and its actions and mergers. */
#include "myyacc/emit/emitter.h"

#include <string.h>

/* By RuleId: its function's number, from 1 in order of appearance, or 0. */
static const int *number_mergers(const Emitter *emitter)
{
    const Grammar *grammar = emitter->grammar;
    Interner names = interner_create(emitter->arena);
    int *numbers = NEW_ARRAY(emitter->arena, int, grammar->rule_count);
    for (RuleId id = 0; id < grammar->rule_count; id++)
        if (grammar->rules[id].merger)
            numbers[id] = 1 + interner_add_string(&names, grammar->rules[id].merger);
    return numbers;
}

/* How many entries of the stack the predicates may look at, or 0 if there are none. */
static int predicate_reach(const Grammar *grammar)
{
    int reach = 0;
    for (const Rule *rule = grammar->rules; rule < grammar->rules + grammar->rule_count; rule++) {
        if (!rule->is_predicate)
            continue;
        reach = rule->length + 1 > reach ? rule->length + 1 : reach;
        for (int i = 0; i < rule->action->piece_count; i++) {
            const Piece *piece = &rule->action->pieces[i];
            if (is_reference(piece) && piece->holder == IN_STACK && 1 - piece->offset > reach)
                reach = 1 - piece->offset;
        }
    }
    return reach;
}

static void write_choices(Writer *writer, const Emitter *emitter)
{
    const MarkedConflicts *conflicts = &emitter->conflicts;
    IntVector actions = {0};
    for (int i = 0; i < conflicts->choice_count; i++)
        VECTOR_PUSH(emitter->arena, &actions,
                    encode_move(&emitter->encoding, conflicts->choices[i]));
    /* C has no empty array. */
    while (actions.count < 2)
        VECTOR_PUSH(emitter->arena, &actions, emitter->encoding.first_reduction);
    writer_table(writer, "The actions of each conflict, one list after another.", NULL, "yychoices",
                 actions.items, actions.count);
}

/* The actions of a GLR class stand outside it, and compare yychar with these. */
static void add_lookahead_codes(Text *text, const Emitter *emitter)
{
    const char *names[] = {empty_token_name(emitter), token_name(emitter, SYMBOL_END),
                           token_name(emitter, SYMBOL_ERROR)};
    for (int i = 0; i < COUNT_OF(names); i++)
        if (names[i] && strstr(names[i], emitter->macro_prefix))
            text_format(text, "static const int %s = yyparser_t::token::%s;\n", names[i], names[i]);
}

void write_glr_tables(Writer *writer, const void *context)
{
    enum { NO_CODE, ACTION_CODE, PREDICATE_CODE };
    const Emitter *emitter = context;
    const Grammar *grammar = emitter->grammar;
    int count = grammar->rule_count;
    int *codes = NEW_ARRAY(emitter->arena, int, count);
    int *ranks = NEW_ARRAY(emitter->arena, int, count);
    for (RuleId id = 0; id < count; id++) {
        const Rule *rule = &grammar->rules[id];
        codes[id] = rule->is_predicate ? PREDICATE_CODE : rule->action ? ACTION_CODE : NO_CODE;
        ranks[id] = rule->dprec;
    }
    write_choices(writer, emitter);
    writer_table(writer, "By rule: 1 if it has an action, 2 if a predicate.", NULL, "yyrule_code",
                 codes, count);
    writer_table(writer, "By rule: its %dprec, or 0.", NULL, "yyrule_dprec", ranks, count);
    writer_table(writer, "By rule: the number of its %merge function, or 0.", NULL, "yyrule_merger",
                 number_mergers(emitter), count);
    if (emitter->settings->is_class)
        add_lookahead_codes(&writer->text, emitter);
    text_add(&writer->text, "/* How many entries of the stack a predicate may look at. */\n");
    text_format(&writer->text, "#define YYPREDICATE_REACH %d\n", predicate_reach(grammar));
}

void write_glr_actions(Writer *writer, const void *context)
{
    const Emitter *emitter = context;
    const Grammar *grammar = emitter->grammar;
    Text *text = &writer->text;
    for (RuleId id = 0; id < grammar->rule_count; id++) {
        const Rule *rule = &grammar->rules[id];
        if (!rule->action)
            continue;
        add_rule_case(text, emitter, id);
        if (rule->is_predicate)
            write_predicate(writer, emitter, rule);
        else
            write_action(writer, emitter, rule->action, IN_RULE);
        text_add(text, "        break;\n");
    }
}

/* As if the grammar said `$<tag>$ = merger($<>$, other);` at the rule. */
static void write_merger_call(Writer *writer, const Emitter *emitter, const Rule *rule)
{
    const char *call = arena_format(emitter->arena, " = %s(*yyvaluep, *yyotherp);", rule->merger);
    const Piece pieces[] = {
        {PIECE_VALUE, IN_RESULT, .type = emitter->grammar->symbols[rule->lhs].type},
        {PIECE_TEXT, .text = call, .length = (int)strlen(call)},
    };
    write_action(writer, emitter, &(Action){pieces, COUNT_OF(pieces), rule->merger_span},
                 IN_SYMBOL_CODE);
}

void write_glr_mergers(Writer *writer, const void *context)
{
    const Emitter *emitter = context;
    const Grammar *grammar = emitter->grammar;
    const int *numbers = number_mergers(emitter);

    /* A function has a type if any of the nonterminals that it merges has one. */
    const Rule **users = NEW_ARRAY(emitter->arena, const Rule *, grammar->rule_count + 1);
    for (RuleId id = 0; id < grammar->rule_count; id++) {
        const Rule **user = &users[numbers[id]];
        if (!*user || !grammar->symbols[(*user)->lhs].type.tag)
            *user = &grammar->rules[id];
    }
    for (int number = 1; users[number]; number++) {
        text_format(&writer->text, "    case %d:\n", number);
        write_merger_call(writer, emitter, users[number]);
        text_add(&writer->text, "        break;\n");
    }
}
