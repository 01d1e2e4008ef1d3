/* Random patterns, and the slow and obvious meaning of each, to check the automata against.
 *
 * A pattern is over a few symbols. In a byte scanner these are letters. In a Unicode scanner they
 * are characters of each length, and bytes that are not valid UTF-8. */
#ifndef TESTS_UNIT_MYLEX_MODEL_H
#define TESTS_UNIT_MYLEX_MODEL_H

#include "common/text.h"
#include "mylex/automata/automata.h"
#include "tests/unit/suite.h"

enum { MAX_SYMBOLS = 12, MODEL_GROUPS = 3 };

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
    const char *bytes;
    const char *checked; /* the same, with STRAY_BYTE for each invalid byte */
} Sample;

const Model *random_model(Modeller *modeller, int depth);
Sample random_sample(Modeller *modeller);

/* A bit for each position at which a match that starts at one of `starts` can end. */
unsigned model_ends(const Model *model, const Sample *sample, unsigned starts);

typedef struct {
    Spec spec;
    Automata automata;
} Built;

/* Reads a specification, which must have no error, and builds its automata. */
Built build_specification(const char *text, Arena *arena);

#endif
