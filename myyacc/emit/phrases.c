/* The tables that `parse.error explained` makes its messages from. */
#include "myyacc/emit/emitter.h"

#include "myyacc/phrases/brackets.h"
#include "myyacc/phrases/groups.h"
#include "myyacc/phrases/words.h"

enum { BYTE_BITS = 8 };

/* Numbers each distinct phrase, and writes them all. */
static void write_wording(Writer *writer, const Emitter *emitter, const Groups *groups)
{
    const Grammar *grammar = emitter->grammar;
    Arena *arena = emitter->arena;
    Interner phrases = interner_create(arena);
    IntVector found = {0}, wanted = {0};
    for (const Symbol *token = grammar->symbols; token < grammar->symbols + grammar->token_count;
         token++) {
        VECTOR_PUSH(arena, &found, interner_add_string(&phrases, token_phrase(token, arena)));
        VECTOR_PUSH(arena, &wanted,
                    interner_add_string(&phrases, expected_token_phrase(token, arena)));
    }
    VECTOR_FOR_EACH (const Group, group, &groups->all)
        VECTOR_PUSH(arena, &wanted, interner_add_string(&phrases, group->phrase));

    Text *text = &writer->text;
    const bool translates = has_translated_names(grammar);
    text_add(text, "static const char *const yyphrases[] = {\n");
    for (int i = 0; i < interner_count(&phrases); i++) {
        const char *phrase = interner_string(&phrases, i);
        const bool is_marked = translates && *phrase != '\'';
        text_add(text, is_marked ? "    N_(" : "    ");
        add_alias(text, arena_format(arena, "\"%s\"", phrase));
        text_add(text, is_marked ? "),\n" : ",\n");
    }
    text_add(text, "};\n\n");
    writer_table(writer, "By token: its phrase.", NULL, "yyphrase_of", found.items, found.count);
    writer_table(writer, "By token, and then by group: its phrase where it is expected.", NULL,
                 "yyexpected_phrase_of", wanted.items, wanted.count);
}

static void write_group_tokens(Writer *writer, const Emitter *emitter, const Groups *groups)
{
    const int width = (emitter->grammar->token_count + BYTE_BITS - 1) / BYTE_BITS;
    const int byte_count = groups->all.count * width;
    int *bytes = NEW_ARRAY(emitter->arena, int, byte_count);
    for (int group = 0; group < groups->all.count; group++)
        BITSET_FOR_EACH (token, groups->all.items[group].tokens)
            bytes[group * width + token / BYTE_BITS] |= 1 << token % BYTE_BITS;
    writer_table(writer, "By group: a bit for each token.", "unsigned char", "yygroup_tokens",
                 bytes, byte_count);
}

/* Writes each distinct list once, and then where that of each state starts. */
static void write_lists(Writer *writer, const Emitter *emitter, const IntVector *of_state,
                        const char *name, const char *caption)
{
    Arena *arena = emitter->arena;
    Interner distinct = interner_create(arena);
    IntVector all = {0}, start_of_state = {0};
    int *start_of_list = NEW_ARRAY(arena, int, emitter->table->state_count);
    for (const IntVector *list = of_state; list < of_state + emitter->table->state_count; list++) {
        const int known = interner_count(&distinct);
        const int id = interner_add(&distinct, list->items, (size_t)list->count * sizeof(int));
        if (id == known) {
            start_of_list[id] = all.count;
            VECTOR_FOR_EACH (const int, item, list)
                VECTOR_PUSH(arena, &all, *item);
        }
        VECTOR_PUSH(arena, &start_of_state, start_of_list[id]);
    }
    writer_table(writer, caption, NULL, arena_format(arena, "yy%s", name), all.items, all.count);
    writer_table(writer, "By the number of a state: its place in those.", NULL,
                 arena_format(arena, "yystate_%s", name), start_of_state.items,
                 start_of_state.count);
}

static void write_offers(Writer *writer, const Emitter *emitter, const Groups *groups)
{
    IntVector *lists = NEW_ARRAY(emitter->arena, IntVector, emitter->table->state_count);
    for (StateId state = 0; state < emitter->table->state_count; state++) {
        VECTOR_FOR_EACH (const int, group, &groups->offers[state])
            VECTOR_PUSH(emitter->arena, &lists[state], *group);
        VECTOR_PUSH(emitter->arena, &lists[state], groups->all.count);
    }
    write_lists(writer, emitter, lists, "offers",
                "Lists of the groups that a state offers. Each ends in YYNGROUPS.");
}

static void write_brackets(Writer *writer, const Emitter *emitter, const Bracket *brackets)
{
    IntVector *lists = NEW_ARRAY(emitter->arena, IntVector, emitter->table->state_count);
    for (StateId state = 0; state < emitter->table->state_count; state++) {
        VECTOR_PUSH(emitter->arena, &lists[state], brackets[state].opener);
        VECTOR_PUSH(emitter->arena, &lists[state], brackets[state].closer);
        VECTOR_PUSH(emitter->arena, &lists[state], brackets[state].span);
    }
    write_lists(writer, emitter, lists, "brackets",
                "What a state does to brackets, in threes: the token that it opens one with, the\n"
                "token that closes that, and if it closes one, how far down the opener lies.");
}

void write_phrases(Writer *writer, const void *context)
{
    const Emitter *emitter = context;
    const Kinship kinship = find_kinship(emitter->grammar, emitter->arena);
    const Groups groups = find_groups(emitter->table, &kinship, emitter->arena);
    text_format(&writer->text,
                "/* A group is a set of tokens that has a phrase, such as \"an expression\". */\n"
                "#define YYNGROUPS %d\n#define YYFIRST_UNNAMED_GROUP %d\n"
                "#define YYOPERATOR_GROUP %d\n\n",
                groups.all.count, groups.first_unnamed, groups.first_of_operators);
    write_wording(writer, emitter, &groups);
    write_group_tokens(writer, emitter, &groups);
    write_offers(writer, emitter, &groups);
    write_brackets(writer, emitter, find_brackets(emitter->table, &kinship, emitter->arena));
}
