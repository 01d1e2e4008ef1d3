/* parse.repair: what the search must know of tokens and states, and the code of %insert. */
#include "myyacc/emit/emitter.h"
#include "myyacc/emit/valued.h"

#include <limits.h>
#include <string.h>

/* The tokens for which the row has a move, with those on which its default reduction is right. */
static void collect_lookaheads(Bitset tokens, const Row *row)
{
    bitset_clear(tokens);
    for (int i = 0; i < row->shifts.count; i++)
        bitset_add(tokens, row->shifts.at[i].symbol);
    for (int i = 0; i < row->reduction_count; i++)
        bitset_union(tokens, row->reductions[i].tokens);
    for (int i = 0; i < row->fallback_count; i++)
        bitset_add(tokens, row->fallbacks[i].keyword);
}

/* A token has a byte for each eight sets, so that a state as code tests one bit of one byte. */
static void write_lookahead_sets(Writer *writer, const Emitter *emitter)
{
    const ParseTable *table = emitter->table;
    const int token_count = emitter->grammar->token_count;
    const Bitset tokens = bitset_create(emitter->arena, token_count);
    Interner sets = interner_create(emitter->arena);
    int *set_of = NEW_ARRAY(emitter->arena, int, table->state_count);
    for (StateId state = 0; state < table->state_count; state++) {
        if (table->rows[state].default_rule == NO_RULE ||
            emitter->encoding.immediate[state] != NO_RULE)
            continue;
        collect_lookaheads(tokens, &table->rows[state]);
        set_of[state] =
            1 + interner_add(&sets, tokens.words, (size_t)tokens.word_count * sizeof *tokens.words);
    }
    const int byte_count = (interner_count(&sets) / CHAR_BIT + 1) * token_count;
    int *bytes = NEW_ARRAY(emitter->arena, int, byte_count);
    for (int set = 1; set <= interner_count(&sets); set++) {
        memcpy(tokens.words, interner_key(&sets, set - 1).bytes, interner_key(&sets, set - 1).size);
        BITSET_FOR_EACH (token, tokens)
            bytes[set / CHAR_BIT * token_count + token] |= 1 << set % CHAR_BIT;
    }
    writer_table(writer,
                 "By the number of a state with a default reduction: its set of lookaheads.", NULL,
                 "yylookahead_set", set_of, table->state_count);
    writer_table(writer, "By eight sets, and then by token: a bit for each set that has it.",
                 "unsigned char", "yyin_lookahead_sets", bytes, byte_count);
}

/* A word says something, as a name or `true` does. Any other token is a mark, such as a comma. */
static int *find_words(const Emitter *emitter)
{
    const Grammar *grammar = emitter->grammar;
    int *is_word = NEW_ARRAY(emitter->arena, int, grammar->token_count);
    for (SymbolId token = 0; token < grammar->token_count; token++)
        is_word[token] = grammar->symbols[token].type.tag != NULL;
    for (const Rule *rule = grammar->rules; rule < grammar->rules + grammar->rule_count; rule++)
        if (rule->length == 1 && is_token(grammar, rule->rhs[0]))
            is_word[rule->rhs[0]] = true;
    return is_word;
}

void write_repair_tables(Writer *writer, const void *context)
{
    const Emitter *emitter = context;
    const Grammar *grammar = emitter->grammar;
    const Bitset valued = valued_symbols(grammar, emitter->arena);
    int *codes = NEW_ARRAY(emitter->arena, int, grammar->token_count);
    for (SymbolId token = SYMBOL_UNDEFINED + 1; token < grammar->token_count; token++)
        if (grammar->symbols[token].insertion || !bitset_has(valued, token))
            codes[token] = is_method(emitter->settings) ? token : grammar->symbols[token].code;
    writer_table(writer, "By token: its code, or 0 if it cannot be inserted.", NULL,
                 "yyinserted_code", codes, grammar->token_count);
    writer_table(writer, "By token: whether it is a word, and not a mark such as a comma.", NULL,
                 "yyis_word", find_words(emitter), grammar->token_count);
    write_lookahead_sets(writer, emitter);
}

/* Once it has a kind, a variant is destroyed if the code throws. */
static void add_empty_variant(Text *text, const Emitter *emitter, SymbolId token)
{
    const char *type = type_held_by(emitter, token);
    if (type)
        text_format(text, "        yyla.value.emplace< %s >();\n        yyla.kind_ = %s;\n", type,
                    symbol_kind_reference(emitter, token));
}

void write_insertions(Writer *writer, const void *context)
{
    const Emitter *emitter = context;
    const Grammar *grammar = emitter->grammar;
    const Symbol *symbols = grammar->symbols;
    const bool has_variants = emitter->settings->value_kind == VALUE_VARIANT;
    for (SymbolId token = SYMBOL_UNDEFINED + 1; token < grammar->token_count; token++) {
        if (!symbols[token].insertion)
            continue;
        text_format(&writer->text, "    case %s:\n", symbol_kind_reference(emitter, token));
        if (has_variants)
            add_empty_variant(&writer->text, emitter, token);
        else if (token + 1 < grammar->token_count &&
                 symbols[token + 1].insertion == symbols[token].insertion)
            continue;
        write_action(writer, emitter, symbols[token].insertion, IN_LOOKAHEAD_CODE);
        text_add(&writer->text, "        break;\n");
    }
}
