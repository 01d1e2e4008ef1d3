/* What the emitter writes where the runtime says #include "slot/NAME.h". */
#ifndef MYLEX_EMIT_SLOTS_H
#define MYLEX_EMIT_SLOTS_H

#include "common/skeleton.h"
#include "mylex/emit/plan.h"

/* The context of every slot. A header file has no automata and no plan. */
typedef struct {
    const Spec *spec;
    const Automata *automata;
    const Plan *plan;
    const Skeleton *skeleton;
    Arena *arena;
} Scanner;

/* In a scanner, rules count from 1, and 0 is none. */
static inline int rule_number(RuleId rule)
{
    return rule + 1;
}

/* Adds a comment that shows a rule's pattern, and ends the line. */
void write_rule_comment(Text *out, const Spec *spec, RuleId rule);

/* interface.c */
void write_preamble(Writer *writer, const void *context);
void write_names(Writer *writer, const void *context);
void write_version_check(Writer *writer, const void *context);
void write_conditions(Writer *writer, const void *context);
void write_extra_type(Writer *writer, const void *context);
void write_header_opening(Writer *writer, const void *context);
void write_header_closing(Writer *writer, const void *context);

typedef VECTOR(Rename) Renames;

/* A header spells out what the scanner leaves to macros: its prefix, and its last parameter. */
Renames header_renames(const Options *options, Arena *arena);

/* pair.c */
void write_paired_declarations(Writer *writer, const void *context);
void write_parser_header(Writer *writer, const void *context);
void write_parser_header_end(Writer *writer, const void *context);

/* user_code.c */
void write_code(Writer *writer, const Code *code);
void write_code_list(Writer *writer, const CodeList *list);
void write_declarations(Writer *writer, const void *context);
void write_prologue(Writer *writer, const void *context);
void write_epilogue(Writer *writer, const void *context);

/* actions.c */
void write_adjustments(Writer *writer, const void *context);
void write_actions(Writer *writer, const void *context);

/* tables.c */
void write_constants(Writer *writer, const void *context);
void write_tables(Writer *writer, const void *context);

/* states.c */
void write_states(Writer *writer, const void *context);

#endif
