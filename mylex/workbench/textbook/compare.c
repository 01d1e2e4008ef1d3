#include "mylex/workbench/textbook/compare.h"

#include "common/interner.h"

typedef struct {
    StateId first, second;
} Pair;

/* How a pair was first reached. */
typedef struct {
    int from;
    int letter;
} Arrival;

typedef VECTOR(Arrival) Arrivals;

/* One of each group that neither automaton tells apart. */
static IntVector distinct_letters(const Dfa *first, const Dfa *second, Arena *arena)
{
    Interner groups = interner_create(arena);
    IntVector letters = {0};
    for (int rank = 0; rank < BYTE_COUNT; rank++) {
        int letter = plainest_letter(rank);
        const uint8_t classes[] = {first->classes.of_byte[letter], second->classes.of_byte[letter]};
        if (interner_insert(&groups, classes, sizeof classes))
            VECTOR_PUSH(arena, &letters, letter);
    }
    return letters;
}

static void write_word(Text *out, const Arrivals *arrivals, int last, const Alphabet *alphabet)
{
    IntVector word = {0};
    for (int id = last; id > 0; id = arrivals->items[id].from)
        VECTOR_PUSH(out->arena, &word, arrivals->items[id].letter);
    reverse_ints(word.items, word.count);
    text_add_char(out, '"');
    spell_word(out, alphabet, &word);
    text_add(out, word.count > 0 ? "\"" : "\", the empty word");
}

void write_comparison(Text *out, const Dfa *first, const Dfa *second, const Alphabet *alphabet,
                      int max_pairs, Diagnostics *diagnostics)
{
    Arena *arena = out->arena;
    IntVector letters = distinct_letters(first, second, arena);
    Interner pairs = interner_create(arena);
    Arrivals arrivals = {0}; /* by pair */
    interner_add(&pairs, &(Pair){first->starts[0], second->starts[0]}, sizeof(Pair));
    VECTOR_PUSH(arena, &arrivals, (Arrival){0});
    for (int id = 0; id < arrivals.count; id++) {
        Pair pair = *(const Pair *)interner_key(&pairs, id).bytes;
        bool first_accepts = dfa_rule(first, pair.first) != NO_RULE;
        if (first_accepts != (dfa_rule(second, pair.second) != NO_RULE)) {
            text_format(out, "different: only the %s matches ", first_accepts ? "first" : "second");
            write_word(out, &arrivals, id, alphabet);
            text_add_char(out, '\n');
            return;
        }
        if (arrivals.count > max_pairs) {
            report_error(diagnostics, NO_SPAN,
                         "the comparison takes more than %d pairs of states; --max-states=N raises "
                         "the limit",
                         max_pairs);
            return;
        }
        VECTOR_FOR_EACH (const int, letter, &letters) {
            Pair next = {dfa_step(first, pair.first, *letter),
                         dfa_step(second, pair.second, *letter)};
            if (interner_insert(&pairs, &next, sizeof next))
                VECTOR_PUSH(arena, &arrivals, (Arrival){id, *letter});
        }
    }
    text_add(out, "equal\n");
}
