/* Random patterns, and the slow and obvious meaning of each, to check the automata against.
 *
 * A pattern is over a few symbols. In a byte scanner these are letters. In a Unicode scanner they
 * are characters of each length, and bytes that are not valid UTF-8. */
#ifndef TESTS_UNIT_MYLEX_MODEL_H
#define TESTS_UNIT_MYLEX_MODEL_H

#include "common/text.h"
#include "tests/unit/random.h"

#include <stdbool.h>

enum { MAX_SYMBOLS = 16, MAX_BYTES = 4 * MAX_SYMBOLS, NEWLINE_SYMBOL = 0, MODEL_GROUPS = 3 };

typedef enum { ONE_OF, THEN, EITHER, REPEATED, NAMED } ModelKind;

typedef struct Model Model;
struct Model {
    ModelKind kind;
    const char *text; /* as a pattern */
    unsigned symbols; /* ONE_OF: a bit for each */
    const Model *left, *right;
    int least, most; /* REPEATED; `most` is -1 for no bound */
    int group;       /* NAMED: it is (?<gN>...) */
};

typedef struct {
    Random random;
    bool unicode;
    bool with_groups;
    Arena *arena;
} Modeller;

typedef struct {
    int count;
    int symbols[MAX_SYMBOLS];
    int offsets[MAX_SYMBOLS + 1]; /* of each symbol in `bytes`, and then their length */
    char bytes[MAX_BYTES + 1];
    char checked[MAX_BYTES + 1]; /* the same, with STRAY_BYTE for each invalid byte */
} Sample;

const Model *random_model(Modeller *modeller, int depth);
Sample random_sample(Modeller *modeller, int longest); /* in symbols */

/* A bit for each position at which a match that starts at one of `starts` can end. */
unsigned model_ends(const Model *model, const Sample *sample, unsigned starts);

typedef struct {
    int offsets[MODEL_GROUPS][2]; /* in the sample's bytes, or -1 */
} Groups;

/* Whether the symbols from `from` up to `to` match, by backtracking, the greedy way first. */
bool model_groups(const Model *model, const Sample *sample, int from, int to, Groups *groups);

#endif
