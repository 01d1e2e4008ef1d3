/* What the files of this folder share. The runtime in runtime/parser/ is the frame of a generated
 * file, and each write_ function that takes a `context`, an Emitter, fills the slot of its name. */
#ifndef MYYACC_EMIT_EMITTER_H
#define MYYACC_EMIT_EMITTER_H

#include "common/interner.h"
#include "common/skeleton.h"
#include "myyacc/emit/conflicts.h"
#include "myyacc/emit/plan.h"

/* Under api.value.type union: a member of YYSTYPE for each C type that has one. */
typedef struct {
    Interner types;
    StringVector members; /* by the type's id */
    int first_inline;     /* the types from here on are only those of %inline symbols */
} TypeMembers;

typedef struct {
    const Grammar *grammar;
    const Settings *settings;
    const ParseTable *table;   /* NULL while the header is written */
    Encoding encoding;         /* likewise empty */
    CodePlan plan;             /* likewise */
    MarkedConflicts conflicts; /* likewise, and unless the parser is GLR */
    const char *macro_prefix;  /* api.prefix in upper case */
    TypeMembers type_members;
    Skeleton skeleton;
    Skeleton interface_skeleton; /* the same, with the prefixes put into its names */
    Arena *arena;
} Emitter;

/* names.c: what things are called in C. */
const char *upper_case(const char *string, Arena *arena);
const char *mapped_path(const Emitter *emitter, const char *path); /* by --file-prefix-map */
const char *header_guard(const Emitter *emitter);
const char *token_name(const Emitter *emitter, SymbolId token); /* NULL if C has no name for it */
const char *symbol_kind_name(const Emitter *emitter, SymbolId symbol);
const char *member_name(const Emitter *emitter, SymbolId symbol);
TypeMembers find_type_members(const Emitter *emitter);
void add_symbol_comment(Text *text, const Emitter *emitter, SymbolId symbol);

/* user_code.c */
void write_code(Writer *writer, const Emitter *emitter, Code code);
void write_code_list(Writer *writer, const Emitter *emitter, const CodeList *list);

/* What $$ and @$ mean, which depends on where the code stands. */
typedef enum { IN_RULE, IN_SYMBOL_CODE, IN_INITIAL_ACTION } ActionPlace;
void write_action(Writer *writer, const Emitter *emitter, const Action *action, ActionPlace place);

/* signatures.c */
void write_prototypes(Writer *writer, const void *context);
void write_parameters(Writer *writer, const void *context);
void write_entry_points(Writer *writer, const void *context);
void write_renames(Writer *writer, const void *context);

/* types.c */
bool defines_value_type(const Grammar *grammar);
void write_token_kinds(Writer *writer, const void *context);
void write_token_macros(Writer *writer, const void *context);
void write_symbol_kinds(Writer *writer, const void *context);
void write_value_type(Writer *writer, const void *context);
void write_value_entry(Writer *writer, const void *context);
void write_location_type(Writer *writer, const void *context);

/* symbols.c */
bool has_destructors(const Grammar *grammar);
bool has_translated_names(const Grammar *grammar);
void write_symbol_names(Writer *writer, const void *context);
void write_printers(Writer *writer, const void *context);
void write_destructors(Writer *writer, const void *context);

/* tables.c */
void write_tables(Writer *writer, const void *context);

/* states.c */
void write_states(Writer *writer, const void *context);

/* glr.c */
void write_glr_tables(Writer *writer, const void *context);
void write_glr_actions(Writer *writer, const void *context);
void write_glr_mergers(Writer *writer, const void *context);

/* rules.c */
void add_rule_case(Text *text, const Emitter *emitter, RuleId rule);

/* A %?{…}, which acts as YYERROR if it is false. */
void write_predicate(Writer *writer, const Emitter *emitter, const Rule *rule);
void write_rules(Writer *writer, const void *context);

#endif
