/* What is known of each symbol and each <tag>, until the grammar is numbered.
 *
 * A symbol's id is its place in the order of creation, and rules use those ids until then. The
 * three predefined tokens already have their final ones. */
#ifndef MYYACC_RESOLVE_SYMBOL_TABLE_H
#define MYYACC_RESOLVE_SYMBOL_TABLE_H

#include "myyacc/resolve/parts.h"
#include "myyacc/spec/spec.h"

enum { ACCEPT_ENTRY = SYMBOL_UNDEFINED + 1 };

typedef enum { ROLE_UNKNOWN, ROLE_TOKEN, ROLE_NONTERMINAL } Role;
typedef enum { DESTRUCTOR, PRINTER, INSERTION, HANDLER_KIND_COUNT } HandlerKind;

/* The code of a %destructor, a %printer or an %insert, for one symbol or one tag. */
typedef struct {
    const Action *code; /* its $$ has no type yet; NULL if nothing is declared */
    Span target;        /* the symbol or the tag in the directive */
    bool is_used;
    const Action *typed; /* the latest copy with a type, for symbols of that type to share */
    ValueType typed_for;
} Handler;

/* What is known of one <tag>. */
typedef struct {
    Handler handlers[HANDLER_KIND_COUNT];
    bool has_symbols;
} TagInfo;

typedef struct SymbolEntry SymbolEntry;
struct SymbolEntry {
    Symbol final; /* as far as it is known; its span is the first mention, or the definition */
    SymbolId id;
    const char *written; /* the identifier or the literal, never the alias */
    Role role;
    Span role_span;
    Span token_span; /* its name in the first %token that lists it */
    Span type_span;
    Span code_span;
    Span alias_span; /* the first mention of its alias, if it has one */
    bool has_code;
    bool has_rules;
    bool is_needed;  /* a rule or %start mentions it */
    bool is_dropped; /* it is not part of the finished grammar */
    Handler own_handlers[HANDLER_KIND_COUNT];
    bool lacks_type; /* and that has been reported */
    Rule *midrule;   /* the rule of a mid-rule action, until it takes its place before its host */

    /* Shorthand. */
    bool is_inline;
    bool handlers_are_settled;
    int template_arity;    /* of a %rule with its name, if it is undefined and there is one */
    bool is_in_list_tag;   /* it is the X of some <X[]> */
    int depth;             /* of nested arguments, or of nested list types */
    int size;              /* the number of names in its name, less one */
    SymbolEntry *typed_as; /* <X>: the argument whose type and handlers it has */
    SymbolEntry *elements; /* <X[]>: the symbol of which it is a list */
};

typedef VECTOR(SymbolEntry *) SymbolEntryList;
typedef VECTOR(Rule) RuleList;
typedef VECTOR(ListType) ListTypeList;
typedef VECTOR(Piece) PieceList;

typedef struct {
    const Spec *spec;
    Settings *settings;
    Warnings *warnings;
    Diagnostics *diagnostics;
    Arena *arena;

    SymbolEntryList entries; /* by SymbolId */
    Interner names;          /* identifiers, literals and aliases */
    SymbolEntryList named;   /* by the number of a name */
    SymbolEntryList starts;
    Interner tags; /* the one copy of each, so that tags compare as pointers */
    VECTOR(TagInfo) tag_info;
    bool has_types; /* every value that an action uses must have one */
    int precedence_levels;

    int midrule_count;
    PieceList spare_pieces; /* room that one action after another is split in */
} SymbolTable;

static inline SymbolEntry *symbol_entry(const SymbolTable *table, SymbolId id)
{
    return table->entries.items[id];
}

static inline bool has_type(ValueType type)
{
    return type.tag || type.list != NO_LIST;
}

/* X[] is a list of the symbol X. */
static inline bool is_list_tag(const char *tag)
{
    return tag && ends_with(tag, "[]");
}

/* It has the predefined symbols, and its own copy of the settings. */
SymbolTable symbol_table_create(const Spec *spec, const Settings *settings, Warnings *warnings,
                                Arena *arena);
/* A symbol that no name leads to. */
SymbolEntry *new_symbol(SymbolTable *table, const char *name, Role role, Span span);
/* The symbol of that name, which is made if there is none. */
SymbolEntry *mention_symbol(SymbolTable *table, Name name);
/* NULL if there is none. */
SymbolEntry *symbol_named(const SymbolTable *table, const char *name);
void add_name(SymbolTable *table, const char *name, SymbolEntry *symbol);
/* The number of a tag, in `tags` and `tag_info`. */
int intern_tag(SymbolTable *table, const char *tag);
void set_tag(SymbolTable *table, SymbolEntry *symbol, Name tag);
/* Whether recovery from a syntax error passed over the name. */
bool was_skipped(const SymbolTable *table, const char *name);
/* Whether an error has been, or will be, reported that explains anything odd about the symbol. */
bool is_poisoned(const SymbolTable *table, const SymbolEntry *symbol);

#endif
