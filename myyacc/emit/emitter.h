/* What the files of this folder share. The runtime in runtime/parser/ is the frame of a generated
 * file, and each write_ function that takes a `context`, an Emitter, fills the slot of its name. */
#ifndef MYYACC_EMIT_EMITTER_H
#define MYYACC_EMIT_EMITTER_H

#include "common/interner.h"
#include "common/skeleton.h"
#include "myyacc/emit/conflicts.h"
#include "myyacc/emit/mentions.h"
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
    const ParseTable *table;
    Encoding encoding;
    CodePlan plan;             /* empty if the parser is GLR */
    MarkedConflicts conflicts; /* empty unless it is */
    const char *macro_prefix;  /* api.prefix in upper case */
    TypeMembers type_members;
    Mentions mentions;
    Skeleton skeleton;
    Skeleton interface_skeleton; /* the same, with the prefixes put into its names */
    Arena *arena;
} Emitter;

/* The parser is a member function of its class. That of a GLR class is a function like C's. */
static inline bool is_method(const Settings *settings)
{
    return settings->is_class && !settings->glr_runtime;
}

static inline bool is_paired(const Settings *settings)
{
    return settings->scanner_header.text != NULL;
}

static inline const char *alias_or_name(const Symbol *symbol)
{
    return symbol->alias ? symbol->alias : symbol->name;
}

/* With several start symbols: the code of the token that selects the one of this index. */
static inline int selector_code(const Grammar *grammar, int index)
{
    return grammar->symbols[grammar->rules[index].rhs[0]].code;
}

/* configure.c */
void configure_runtime(Emitter *emitter);

/* names.c: what things are called in C. */
const char *runtime_name(const Emitter *emitter, const char *name); /* of yyval and the like */
const char *upper_case(const char *string, Arena *arena);
const char *as_identifier(const char *string, Arena *arena);
const char *mapped_path(const Emitter *emitter, const char *path); /* by --file-prefix-map */
const char *header_guard(const Emitter *emitter, const char *path);
const char *token_name(const Emitter *emitter, SymbolId token); /* NULL if C has no name for it */
const char *symbol_kind_name(const Emitter *emitter, SymbolId symbol);
const char *symbol_kind_reference(const Emitter *emitter, SymbolId symbol); /* with its scope */
const char *state_name(const Emitter *emitter, StateId state);
const char *member_name(const Emitter *emitter, SymbolId symbol);
TypeMembers find_type_members(const Emitter *emitter);
void add_symbol_comment(Text *text, const Emitter *emitter, SymbolId symbol);
void write_quoted_names(Writer *writer, const Emitter *emitter, const char *name);

/* user_code.c */
void write_code(Writer *writer, Code code);
void write_code_list(Writer *writer, const CodeList *list);

/* What $$ and @$ mean, which depends on where the code stands: in a rule; in a %destructor, a
 * %printer or a merger; in the %initial-action or an %insert. */
typedef enum { IN_RULE, IN_SYMBOL_CODE, IN_LOOKAHEAD_CODE } ActionPlace;
void write_action(Writer *writer, const Emitter *emitter, const Action *action, ActionPlace place);

/* signatures.c */
const char *on_one_line(const char *code, Arena *arena);
const char *formals(const Emitter *emitter, const ParameterList *list); /* ", int a, int b" */
const char *actuals(const Emitter *emitter, const ParameterList *list); /* ", a, b" */
const char *without_first_comma(const char *list);
const char *renamed_declaration(const Parameter *parameter, const char *name, Arena *arena);
/* Such as yyparse_a, for the stem "parse". */
const char *start_function(const Emitter *emitter, const char *stem, int index);
void write_prototypes(Writer *writer, const void *context);
void write_parameters(Writer *writer, const void *context);
void write_byacc_signatures(Writer *writer, const void *context);
void write_entry_points(Writer *writer, const void *context);

/* renames.c */
void write_renames(Writer *writer, const void *context);
void write_type_renames(Writer *writer, const void *context);

/* private_names.c */
void write_private_names(Writer *writer, const void *context);
void write_private_locals(Writer *writer, const void *context);
void write_private_locals_end(Writer *writer, const void *context);
void write_state_number(Writer *writer, const void *context);
void write_state_number_end(Writer *writer, const void *context);

/* byacc.c */
void add_byacc_identity(Text *text, const Emitter *emitter);
void add_byacc_token_macros(Text *text, const Emitter *emitter);
void write_names_by_code(Writer *writer, const Emitter *emitter, const char *name);

/* scanner_type.c */
void write_scanner_type(Writer *writer, const void *context);

/* pair.c */
void write_pair_interface(Writer *writer, const void *context);
void write_scanner_header(Writer *writer, const void *context);
void write_scanner_header_end(Writer *writer, const void *context);
void write_read_functions(Writer *writer, const void *context);

/* class.c */
const char *qualified_class(const Emitter *emitter);
const char *location_include(const Emitter *emitter); /* with its quotes or brackets */
void write_open_namespace(Writer *writer, const void *context);
void write_close_namespace(Writer *writer, const void *context);
void write_constructor_prototype(Writer *writer, const void *context);
void write_constructor(Writer *writer, const void *context);
void write_members(Writer *writer, const void *context);
void write_filename_type(Writer *writer, const void *context);
void write_location_classes(Writer *writer, const void *context);

/* variants.c. A type is NULL where there is no value. */
const char *variant_type(const Emitter *emitter, ValueType type);
const char *type_held_by(const Emitter *emitter, SymbolId symbol);
/* An expression that moves the symbol's value to the entry above the top. */
const char *variant_move(const Emitter *emitter, SymbolId symbol, const char *from);
void write_variant_sizes(Writer *writer, const void *context);
void write_variant_types(Writer *writer, const void *context);
void write_symbol_constructors(Writer *writer, const void *context);
void write_make_functions(Writer *writer, const void *context);

/* types.c */
const char *empty_token_name(const Emitter *emitter);
bool defines_value_type(const Grammar *grammar);
void write_token_kinds(Writer *writer, const void *context);
void write_token_macros(Writer *writer, const void *context);
void write_symbol_kinds(Writer *writer, const void *context);
void write_value_type(Writer *writer, const void *context);
void write_value_entry(Writer *writer, const void *context);
void write_location_type(Writer *writer, const void *context);

/* symbols.c */
bool has_translated_names(const Grammar *grammar);
void add_alias(Text *text, const char *alias); /* as a C string */
void write_symbol_names(Writer *writer, const void *context);
void write_printers(Writer *writer, const void *context);
void write_destructors(Writer *writer, const void *context);

/* phrases.c */
void write_phrases(Writer *writer, const void *context);

/* tables.c */
bool has_codes_in_order(const Grammar *grammar); /* each token's is one more than the last's */
int symbol_of_rule(const Emitter *emitter, RuleId rule);
int length_of_rule(const Emitter *emitter, RuleId rule);
int line_of_rule(const Emitter *emitter, RuleId rule);
void write_tables(Writer *writer, const void *context);
void write_translation(Writer *writer, const void *context);

/* repair.c */
void write_repair_tables(Writer *writer, const void *context);
void write_insertions(Writer *writer, const void *context);

/* states.c */
void write_states(Writer *writer, const void *context);

/* glr.c */
void write_glr_tables(Writer *writer, const void *context);
void write_glr_actions(Writer *writer, const void *context);
void write_glr_mergers(Writer *writer, const void *context);

/* rules.c */
void add_rule_case(Text *text, const Emitter *emitter, RuleId rule);
void add_rule_entry(Text *text, const Emitter *emitter, RuleId id); /* for states as code */

/* A %?{…}, which acts as YYERROR if it is false. */
void write_predicate(Writer *writer, const Emitter *emitter, const Rule *rule);
void write_rules(Writer *writer, const void *context);

#endif
