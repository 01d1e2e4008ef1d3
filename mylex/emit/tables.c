/* The automata as tables. The runtime's walk.h, reject.h, split.h and captures.h read them. */
#include "common/interner.h"
#include "mylex/emit/packing.h"
#include "mylex/emit/shape.h"
#include "mylex/emit/slots.h"
#include "runtime/scanner/word_hash.h"

enum { FIRST_DETOUR = 2 }; /* as in step.h */

static void write_vector(Writer *writer, const char *caption, const char *name, IntVector values)
{
    writer_table(writer, caption, NULL, name, values.items, values.count);
}

static void write_classes(Writer *writer, const char *name, const ByteClasses *classes)
{
    int values[BYTE_COUNT];

    for (int byte = 0; byte < BYTE_COUNT; byte++)
        values[byte] = classes->of_byte[byte];
    writer_table(writer, "By byte: its class, which it shares with all that behave alike.", NULL,
                 name, values, BYTE_COUNT);
}

static void write_rows(Writer *writer, const char *name, const Dfa *dfa)
{
    writer_table(writer, "By state and class: the next state, or 0 for none.", NULL, name,
                 dfa->next, dfa->state_count * dfa->classes.count);
}

static void write_packed(Writer *writer, const Dfa *dfa, Arena *arena)
{
    const PackedDfa packed = pack_dfa(dfa, arena);

    write_vector(writer,
                 "A state goes where its model row goes, but for some exceptions. With\n"
                 "i = base[state] + class, the next state is next[i] if check[i] == class, and\n"
                 "otherwise rows[model[state] + class]. State 0 is none.",
                 "yyl_dfa_rows", packed.rows);
    writer_table(writer, "By state: where its model starts in yyl_dfa_rows.", NULL, "yyl_dfa_model",
                 packed.model, dfa->state_count);
    writer_table(writer, "By state: where its exceptions start in the next two tables.", NULL,
                 "yyl_dfa_base", packed.base, dfa->state_count);
    write_vector(writer, "The class of each exception.", "yyl_dfa_check", packed.check);
    write_vector(writer, "The state to which it leads.", "yyl_dfa_next", packed.next);
}

static void write_starts(Writer *writer, const Scanner *scanner)
{
    const bool uses_line_start = scanner->spec->uses_line_start;
    IntVector starts = {0};

    for (ConditionId condition = 0; condition < scanner->spec->conditions.count; condition++) {
        VECTOR_PUSH(scanner->arena, &starts, automata_start(scanner->automata, condition, false));
        if (uses_line_start)
            VECTOR_PUSH(scanner->arena, &starts,
                        automata_start(scanner->automata, condition, true));
    }
    write_vector(writer,
                 uses_line_start ? "By start condition: its state within a line, then at the start."
                                 : "By start condition: its state.",
                 "yyl_dfa_start", starts);
}

static void write_acceptance(Writer *writer, const Dfa *dfa, const Plan *plan, Arena *arena)
{
    int *values = NEW_ARRAY(arena, int, dfa->state_count);
    int detour = FIRST_DETOUR;

    for (StateId state = 0; state < dfa->state_count; state++)
        values[state] = rule_number(dfa_rule(dfa, state));
    writer_table(writer, "By state: the rule that matches there, or 0.", NULL, "yyl_dfa_rule",
                 values, dfa->state_count);

    for (StateId state = 0; state < dfa->state_count; state++)
        values[state] = plan->is_detour[state] ? detour++ : state_is_dead_end(dfa, state);
    writer_table(writer, "By state: 1 if no byte leads on from it, 2 and up on a detour, or 0.",
                 NULL, "yyl_dfa_kind", values, dfa->state_count);
}

static void write_choices(Writer *writer, const Dfa *dfa, Arena *arena)
{
    int *first = NEW_ARRAY(arena, int, dfa->state_count);
    Interner lists = interner_create(arena);
    IntVector start_of_list = {0}, choices = {0};

    for (StateId state = 0; state < dfa->state_count; state++) {
        const Matches matches = dfa->matches[state];
        const int list =
            interner_add(&lists, matches.rules, (size_t)matches.count * sizeof(RuleId));
        if (list == start_of_list.count) {
            VECTOR_PUSH(arena, &start_of_list, choices.count);
            for (int i = 0; i < matches.count; i++)
                VECTOR_PUSH(arena, &choices, rule_number(matches.rules[i]));
            VECTOR_PUSH(arena, &choices, 0);
        }
        first[state] = start_of_list.items[list];
    }
    write_vector(writer, "For REJECT: lists of rules, best first. Each ends in 0.",
                 "yyl_dfa_choices", choices);
    writer_table(writer, "By state: where its list starts.", NULL, "yyl_dfa_first_choice", first,
                 dfa->state_count);
}

static void write_split_dfa(Writer *writer, const Dfa *split_dfa, Arena *arena)
{
    int *accepts = NEW_ARRAY(arena, int, split_dfa->state_count);

    for (StateId state = 0; state < split_dfa->state_count; state++)
        accepts[state] = split_dfa->matches[state].count > 0;
    text_add(&writer->text,
             "/* The DFA for the heads, and the reversed tails, of head/tail. */\n\n");
    write_classes(writer, "yyl_split_class", &split_dfa->classes);
    write_rows(writer, "yyl_split_next", split_dfa);
    writer_table(writer, "By state: whether it accepts.", NULL, "yyl_split_accepts", accepts,
                 split_dfa->state_count);
}

static void write_capture_machine(Writer *writer, const CaptureMachine *machine, Arena *arena)
{
    const Dfa *dfa = &machine->dfa;
    IntVector starts = {0}, targets = {0}, sources = {0};

    VECTOR_FOR_EACH (const Program, program, &machine->programs) {
        VECTOR_PUSH(arena, &starts, targets.count);
        VECTOR_FOR_EACH (const Move, move, program) {
            VECTOR_PUSH(arena, &targets, move->target);
            VECTOR_PUSH(arena, &sources, move->source);
        }
    }
    VECTOR_PUSH(arena, &starts, targets.count);

    text_add(&writer->text, "/* The tagged DFA that finds captures. */\n\n");
    write_classes(writer, "yyl_tag_class", &dfa->classes);
    write_rows(writer, "yyl_tag_next", dfa);
    writer_table(writer, "By state and class: the program to run before that step.", NULL,
                 "yyl_tag_on_edge", machine->on_edge, dfa->state_count * dfa->classes.count);
    writer_table(writer, "By state: the program to run if the token ends there.", NULL,
                 "yyl_tag_at_end", machine->at_end, dfa->state_count);
    write_vector(writer, "By program: its first move.", "yyl_tag_program", starts);
    write_vector(writer, "By move: the register to set.", "yyl_tag_target", targets);
    writer_table(writer, "By move: the register to copy, or -1 for the offset in the token.", "int",
                 "yyl_tag_source", sources.items, sources.count);
}

static void write_rule_tables(Writer *writer, const Scanner *scanner)
{
    const Spec *spec = scanner->spec;
    const int count = rule_number(spec->rules.count);
    int *values = NEW_ARRAY(scanner->arena, int, count);

    if ((spec->options.yylineno || spec->options.locations) && !spec->uses_reject) {
        for (RuleId rule = 0; rule < spec->rules.count; rule++)
            values[rule_number(rule)] = scanner->plan->rules[rule].newlines;
        writer_table(writer, "By rule: the newlines in its token, or -1 if that varies.", NULL,
                     "yyl_rule_newlines", values, count);
    }
    if (spec->options.debug) {
        for (RuleId rule = 0; rule < spec_default_rule(spec); rule++)
            values[rule_number(rule)] = span_line(spec->rules.items[rule].span);
        writer_table(writer, "By rule: its line in the specification.", NULL, "yyl_rule_line",
                     values, count - 1);
    }
}

/* Eight sets share a row of 256 bytes, with one bit each. */
static void write_byte_sets(Writer *writer, const Plan *plan, Arena *arena)
{
    const int count = (plan->sets.count + 7) / 8 * BYTE_COUNT;
    int *bits = NEW_ARRAY(arena, int, count);

    for (int set = 0; set < plan->sets.count; set++)
        for (int byte = 0; byte < BYTE_COUNT; byte++)
            bits[set / 8 * BYTE_COUNT + byte] |= byte_set_has(&plan->sets.items[set], byte)
                                                 << set % 8;
    writer_table(writer, "The sets of bytes that YYL_IN_SET tests: eight to a row, one to a bit.",
                 NULL, "yyl_byte_sets", bits, count);
}

static void write_keywords(Writer *writer, const Plan *plan, const Dfa *dfa, Arena *arena)
{
    IntVector slots = {0}, starts = {0}, lengths = {0}, rules = {0}, text = {0};

    for (int unused = 0; unused < YYL_FIRST_KEYWORD; unused++) {
        VECTOR_PUSH(arena, &starts, 0);
        VECTOR_PUSH(arena, &lengths, 0);
        VECTOR_PUSH(arena, &rules, 0);
    }
    VECTOR_FOR_EACH (const WordBlock, block, &plan->word_blocks) {
        const Lexicon *lexicon = &block->lexicon;

        for (int i = 0; i < 1 << lexicon->hash.bits; i++) {
            const int slot = lexicon->hash.slots[i];
            VECTOR_PUSH(arena, &slots,
                        slot < YYL_FIRST_KEYWORD ? slot : block->keywords_before + slot);
        }
        VECTOR_FOR_EACH (const Keyword, keyword, &lexicon->keywords) {
            VECTOR_PUSH(arena, &starts, text.count);
            VECTOR_PUSH(arena, &lengths, keyword->length);
            VECTOR_PUSH(arena, &rules, rule_number(dfa_rule(dfa, keyword->state)));
            for (int i = 0; i < keyword->length; i++)
                VECTOR_PUSH(arena, &text, keyword->bytes[i]);
        }
    }
    for (int i = 0; i < VECTOR_BYTES; i++)
        VECTOR_PUSH(arena, &text, 0);
    write_vector(writer, "Hash tables of keywords.", "yyl_keyword_slots", slots);
    if (plan->matches_keywords || plan->returns_keywords)
        write_vector(writer, "By keyword: its rule.", "yyl_keyword_rule", rules);
    write_vector(writer, "By keyword: its length.", "yyl_keyword_length", lengths);
    write_vector(writer, "By keyword: where it starts in the next table.", "yyl_keyword_start",
                 starts);
    write_vector(writer, "The keywords' bytes, and room to load a vector at the last.",
                 "yyl_keyword_text", text);
}

void write_constants(Writer *writer, const void *context)
{
    const Scanner *scanner = context;
    const Spec *spec = scanner->spec;
    const Automata *automata = scanner->automata;
    Text *out = &writer->text;

    text_format(out, "#define YY_NUM_RULES %d\n", spec->rules.count);
    text_format(out, "#define YYL_CLASS_COUNT %d\n", automata->dfa.classes.count);
    if (scanner->plan->detour_count > 0)
        text_format(out, "#define YYL_DETOUR_COUNT %d\n", scanner->plan->detour_count);
    if (automata->split_dfa.state_count > 0)
        text_format(out, "#define YYL_SPLIT_CLASS_COUNT %d\n", automata->split_dfa.classes.count);
    if (spec->captures.count > 0) {
        text_format(out, "#define YYL_TAG_CLASS_COUNT %d\n", automata->captures.dfa.classes.count);
        text_format(out, "#define YYL_REGISTER_COUNT %d\n", automata->captures.register_count);
    }
    for (CaptureId capture = 0; capture < spec->captures.count; capture++)
        text_format(out, "#define YYL_CAPTURE_%s %d\n", spec->captures.items[capture], capture);
    text_add_char(out, '\n');
}

void write_tables(Writer *writer, const void *context)
{
    const Scanner *scanner = context;
    const Automata *automata = scanner->automata;
    Arena *scratch = arena_create();

    write_starts(writer, scanner);
    write_classes(writer, "yyl_dfa_class", &automata->dfa.classes);
    if (scanner->spec->options.full_tables)
        write_rows(writer, "yyl_dfa_rows", &automata->dfa);
    else
        write_packed(writer, &automata->dfa, scratch);
    write_acceptance(writer, &automata->dfa, scanner->plan, scratch);
    write_rule_tables(writer, scanner);
    if (scanner->spec->uses_reject)
        write_choices(writer, &automata->dfa, scratch);
    if (automata->split_dfa.state_count > 0)
        write_split_dfa(writer, &automata->split_dfa, scratch);
    if (scanner->spec->captures.count > 0)
        write_capture_machine(writer, &automata->captures, scratch);
    if (scanner->plan->sets.count > 0)
        write_byte_sets(writer, scanner->plan, scratch);
    if (scanner->plan->word_blocks.count > 0)
        write_keywords(writer, scanner->plan, &automata->dfa, scratch);
    arena_destroy(scratch);
}
