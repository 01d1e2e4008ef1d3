/* Regular expressions over bytes, as trees that never change and may share their parts.
 *
 * Definitions, case and Unicode are gone by now: a class of code points is a tree of its UTF-8
 * encodings. A node's measures are worked out when it is made, so no one need walk the tree. */
#ifndef MYLEX_SPEC_REGEX_H
#define MYLEX_SPEC_REGEX_H

#include "mylex/spec/byte_set.h"
#include "mylex/spec/spec.h"

typedef enum { REGEX_BYTES, REGEX_SEQUENCE, REGEX_CHOICE, REGEX_REPEAT, REGEX_CAPTURE } RegexKind;

enum { UNBOUNDED = -1 };

typedef VECTOR(const Regex *) RegexList;

struct Regex {
    RegexKind kind;
    union {
        ByteSet bytes;   /* any one of them */
        RegexList parts; /* of a sequence, or of a choice in order of preference */
        struct {
            const Regex *body;
            int least, most; /* `most` may be UNBOUNDED */
        } repeat;
        struct {
            const Regex *body;
            CaptureId id;
        } capture;
    };

    /* Sums stop at INT_MAX. */
    int shortest, longest; /* of a match, in bytes */
    int size;              /* at least the number of nodes in its NFA */
    int depth;
    bool has_newline;
    bool has_capture;
    bool has_branch; /* a choice or a repeat */
};

const Regex *regex_bytes(ByteSet bytes, Arena *arena);
/* These take over the list. An empty sequence matches "", and an empty choice nothing. */
const Regex *regex_sequence(RegexList parts, Arena *arena);
const Regex *regex_choice(RegexList parts, Arena *arena);
const Regex *regex_repeat(const Regex *body, int least, int most, Arena *arena);
const Regex *regex_capture(const Regex *body, CaptureId id, Arena *arena);

RegexList regex_pair(const Regex *first, const Regex *second, Arena *arena);
bool regex_has_fixed_length(const Regex *regex);

#endif
