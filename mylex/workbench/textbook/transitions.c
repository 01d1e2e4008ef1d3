#include "mylex/workbench/textbook/transitions.h"

#include "common/interner.h"
#include "common/signs.h"
#include "common/suggest.h"
#include "common/utf8.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

typedef struct {
    const Source *source;
    const char *at;
    Interner names;
    Machine machine;   /* with its states in the order of their first mentions */
    Interner moves;    /* so that a move which is listed twice counts once */
    VECTOR(Arc) label; /* of the transition in hand, without targets */
    Alphabet *alphabet;
    Diagnostics *diagnostics;
    Arena *arena;
} ListReader;

static const char blanks[] = " \t\f\v";

/* Always false, so that the rest of the line is passed over. */
static bool expected(const ListReader *reader, const char *what)
{
    Span rest = {reader->source, (int)(reader->at - reader->source->text), reader->source->length};
    StrayCharacter stray = stray_character(rest, reader->arena);
    report_error(reader->diagnostics, stray.span, "expected %s%s", what, stray.advice);
    return false;
}

static void skip(ListReader *reader, const char *characters)
{
    reader->at += strspn(reader->at, characters);
}

static bool take(ListReader *reader, const char *text)
{
    bool is_there = starts_with(reader->at, text);
    reader->at += is_there ? strlen(text) : 0;
    return is_there;
}

/* Beyond ASCII it takes letters and subscripts, and no arrows or dashes. */
static int name_length(const char *name)
{
    for (const char *at = name;;) {
        CodePoint c = 0;
        int length = utf8_decode(at, strnlen(at, UTF8_MAX_LENGTH), &c);
        bool is_letter = length > 1 && ((c >= 0xC0 && c < 0x2000) || (c >= 0x2080 && c < 0x20A0));
        if (!is_letter && !(length == 1 && (isalnum(c) || c == '_' || c == '\'')))
            return (int)(at - name);
        at += length;
    }
}

/* The list ends with NULL. */
static bool take_word(ListReader *reader, const char *const *words)
{
    size_t length = (size_t)name_length(reader->at);
    for (; *words; words++) {
        if (strlen(*words) == length && strncasecmp(reader->at, *words, length) == 0) {
            reader->at += length;
            return true;
        }
    }
    return false;
}

static int take_state(ListReader *reader)
{
    int length = name_length(reader->at);
    int state = interner_add(&reader->names, reader->at, (size_t)length);
    if (state == reader->machine.states.count)
        add_machine_state(&reader->machine, interner_string(&reader->names, state));
    reader->at += length;
    return state;
}

static bool starts_arrow_form(const char *at)
{
    at += name_length(at);
    at += strspn(at, blanks);
    return *at == '-' && !isspace((unsigned char)at[1]);
}

typedef enum { NO_MARK, MARK_START, MARK_ACCEPT } Mark;

static Mark take_mark(ListReader *reader)
{
    if (starts_arrow_form(reader->at))
        return NO_MARK;
    if (take_word(reader, (const char *const[]){"start", "starts", "initial", NULL}))
        return MARK_START;
    return take_word(reader, (const char *const[]){"accept", "accepts", "accepting", "final",
                                                   "finals", NULL})
               ? MARK_ACCEPT
               : NO_MARK;
}

static void read_marks(ListReader *reader, Mark mark)
{
    for (skip(reader, " \t:=,{}"); name_length(reader->at) > 0 && !starts_arrow_form(reader->at);
         skip(reader, " \t:=,{}")) {
        Mark next = take_mark(reader);
        if (next != NO_MARK) {
            mark = next;
        } else if (!take_word(reader, (const char *const[]){"state", "states", NULL})) {
            int id = take_state(reader);
            MachineState *state = &reader->machine.states.items[id];
            *(mark == MARK_START ? &state->is_start : &state->accepts) = true;
        }
    }
}

/* Or NO_LETTER. */
static int take_letter(ListReader *reader)
{
    if (take(reader, "\\n") || take(reader, "\\t"))
        return reader->at[-1] == 'n' ? '\n' : '\t';
    CodePoint character = 0;
    int length = utf8_decode(reader->at, strnlen(reader->at, UTF8_MAX_LENGTH), &character);
    if (length == 0 || character < ' ')
        return NO_LETTER;
    int letter = length == 1 ? character
                             : add_wide_letter(reader->alphabet, reader->at, length, reader->arena);
    reader->at += letter == NO_LETTER ? 0 : length;
    return letter;
}

/* After its bracket: [a-z_] */
static bool read_class(ListReader *reader, ByteSet *letters)
{
    if (*reader->at == '^')
        return expected(reader, "a list of letters; a class cannot be negated here");
    do {
        int first = take_letter(reader), last = first;
        if (first != NO_LETTER && reader->at[0] == '-' && reader->at[1] != ']' && take(reader, "-"))
            last = take_letter(reader);
        if (first == NO_LETTER || last < first || last >= FIRST_WIDE_LETTER)
            return expected(reader, "a class of ASCII characters, such as [a-z_]");
        for (int letter = first; letter <= last; letter++)
            byte_set_add(letters, letter);
    } while (!take(reader, "]"));
    return true;
}

static bool read_letter(ListReader *reader, Arc *arc)
{
    const int sign_length = empty_sign_length(reader->at);
    reader->at += sign_length;
    if (sign_length > 0 || take_word(reader, (const char *const[]){"eps", "epsilon", NULL}))
        return arc->is_epsilon = true;
    if (*reader->at == '[' && !strchr(" \t-,", reader->at[1]) && take(reader, "["))
        return read_class(reader, &arc->letters);
    const char quote[] = {*reader->at, '\0'};
    bool is_quoted =
        strchr("'\"", *quote) && *quote && reader->at[1] && !strchr(" \t-", reader->at[1]);
    is_quoted |= starts_with(reader->at, "' '") || starts_with(reader->at, "'-'");
    reader->at += is_quoted;
    int letter = take_letter(reader);
    if (letter == NO_LETTER)
        return expected(reader, "a letter, as in 0 a 1; at most 128 may be beyond ASCII");
    byte_set_add(&arc->letters, letter);
    return !is_quoted || take(reader, quote) || expected(reader, "a quote after one letter");
}

static bool read_label(ListReader *reader)
{
    reader->label.count = 0;
    do {
        skip(reader, blanks);
        Arc arc = {0};
        if (!read_letter(reader, &arc))
            return false;
        VECTOR_PUSH(reader->arena, &reader->label, arc);
    } while (take(reader, ","));
    return name_length(reader->at) == 0 ||
           expected(reader, "a blank, a comma or an arrow: a letter is one character");
}

static void add_moves(ListReader *reader, int from, int to)
{
    VECTOR_FOR_EACH (const Arc, arc, &reader->label) {
        struct {
            ByteSet letters;
            int from, to;
        } key = {arc->letters, from, to};
        if (interner_insert(&reader->moves, &key, sizeof key))
            add_arc(&reader->machine, from, (Arc){to, arc->is_epsilon, arc->letters});
    }
}

static bool read_targets(ListReader *reader, int from)
{
    bool has_braces = take(reader, "{");
    do {
        skip(reader, has_braces ? " \t," : "");
        if (has_braces && take(reader, "}"))
            return true;
        if (name_length(reader->at) == 0)
            return expected(reader, "the state that the move goes to");
        add_moves(reader, from, take_state(reader));
    } while (has_braces ||
             (take(reader, ",") && name_length(reader->at) > 0 && !starts_arrow_form(reader->at)));
    return true;
}

static bool read_transition(ListReader *reader)
{
    if (name_length(reader->at) == 0)
        return expected(reader, "a transition such as 0 a 1, or start or accept");
    bool is_arrow_form = starts_arrow_form(reader->at);
    int from = take_state(reader);
    take(reader, ",");
    skip(reader, blanks);
    skip(reader, is_arrow_form ? "-" : "");
    if (is_arrow_form && *reader->at == '>' && reader->at[1] != '-')
        return expected(reader, "a letter inside the arrow, as in 0 -a-> 1");
    if (!read_label(reader))
        return false;
    skip(reader, blanks);
    skip(reader, "-");
    if (take(reader, ">") || take(reader, "→"))
        skip(reader, blanks);
    return read_targets(reader, from);
}

static void read_line(ListReader *reader)
{
    for (skip(reader, " \t\f\v;,");
         *reader->at != '\n' && *reader->at != '#' && !starts_with(reader->at, "//");
         skip(reader, " \t\f\v;,")) {
        Mark mark = take_mark(reader);
        if (mark != NO_MARK)
            read_marks(reader, mark);
        else if (!read_transition(reader))
            return;
    }
}

/* Names compare by the letters that start them, and then by length, so numbers do by value. */
static int compare_names(const void *left, const void *right)
{
    const char *a = *(const char *const *)left, *b = *(const char *const *)right;
    size_t stem = strcspn(a, "0123456789");
    if (stem == strcspn(b, "0123456789") && strncmp(a, b, stem) == 0 && strlen(a) != strlen(b))
        return strlen(a) < strlen(b) ? -1 : 1;
    return strcmp(a, b);
}

static Machine sorted_by_name(const ListReader *reader)
{
    const Machine *old = &reader->machine;
    int count = old->states.count;
    const char **names = COPY_ARRAY(reader->arena, const char *, old->names.items, count);
    qsort((void *)names, (size_t)count, sizeof *names, compare_names);
    Machine machine = {.arena = reader->arena};
    int *number_of = NEW_ARRAY(reader->arena, int, count);
    for (int i = 0; i < count; i++) {
        int id = interner_find_string(&reader->names, names[i]);
        number_of[id] = add_machine_state(&machine, names[i]);
        machine.states.items[i] = old->states.items[id];
    }
    VECTOR_FOR_EACH (MachineState, state, &machine.states)
        VECTOR_FOR_EACH (Arc, arc, &state->arcs)
            arc->to = number_of[arc->to];
    return machine;
}

/* A start that leads nowhere is likely a slip, or `start a 1` meant as a transition. */
static void check_marks(const ListReader *reader)
{
    const Machine *machine = &reader->machine;
    Span file = whole_file(reader->source);
    bool has_start = false, has_accepting = false;
    for (int id = 0; id < machine->states.count; id++) {
        const MachineState *state = &machine->states.items[id];
        has_start |= state->is_start;
        has_accepting |= state->accepts;
        if (state->is_start && !state->accepts && state->arcs.count == 0)
            report_warning(reader->diagnostics, file,
                           "%s is named as a start, and no transition leaves it",
                           machine->names.items[id]);
    }
    if (!has_start)
        report_error(reader->diagnostics, file,
                     "no state is the start; add a line such as: start 0");
    else if (!has_accepting)
        report_warning(reader->diagnostics, file,
                       "no state accepts; add a line such as: accept 2 3");
}

Machine read_transitions(const Source *source, Alphabet *alphabet, Diagnostics *diagnostics,
                         Arena *arena)
{
    ListReader reader = {.source = source,
                         .names = interner_create(arena),
                         .machine = {.arena = arena},
                         .moves = interner_create(arena),
                         .alphabet = alphabet,
                         .diagnostics = diagnostics,
                         .arena = arena};
    for (int line = 0; line < source->line_count && source->length > 0; line++) {
        reader.at = source->text + source->line_starts[line];
        read_line(&reader);
    }
    if (!has_errors(diagnostics))
        check_marks(&reader);
    return has_errors(diagnostics) ? reader.machine : sorted_by_name(&reader);
}
