/* A grammar while it is being built: what the files of this folder share.
 *
 * Symbols are numbered in the order in which they are made, and the draft's rules use those
 * numbers. The three predefined tokens already have their final ones. */
#ifndef MYYACC_GRAMMAR_DRAFT_H
#define MYYACC_GRAMMAR_DRAFT_H

#include "myyacc/grammar/grammar.h"
#include "myyacc/spec/spec.h"

enum { DRAFT_ACCEPT = SYMBOL_UNDEFINED + 1 };

typedef enum { ROLE_UNKNOWN, ROLE_TOKEN, ROLE_NONTERMINAL } Role;
typedef enum { DESTRUCTOR, PRINTER, HANDLER_KIND_COUNT } HandlerKind;

/* The code of a %destructor or a %printer, for one symbol or one tag. */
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

typedef struct DraftSymbol DraftSymbol;
struct DraftSymbol {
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
    bool handlers_are_chosen;
    bool lacks_type; /* and that has been reported */
    Rule *midrule;   /* the rule of a mid-rule action, until it takes its place before its host */

    /* Shorthand. */
    bool is_inline;
    bool is_in_list_tag;   /* it is the X of some <X[]> */
    int depth;             /* of nested arguments, or of nested list types */
    int size;              /* the number of names in its name, less one */
    DraftSymbol *like;     /* <X>: the argument whose type and handlers it has */
    DraftSymbol *elements; /* <X[]>: the symbol of which it is a list */
};

typedef VECTOR(DraftSymbol *) DraftSymbolList;
typedef VECTOR(Rule) RuleList;
typedef VECTOR(Piece) PieceList;

/* A parameterized rule with its arguments. */
typedef struct {
    const Template *template;
    DraftSymbol **arguments;
    DraftSymbol *symbol;
    bool in_library;
} Instance;

/* Parameterized rules, by name and number of parameters. */
typedef struct {
    Interner signatures;
    const Template **templates;
} TemplateTable;

typedef struct {
    const Spec *spec;
    Settings *settings;
    Warnings *warnings;
    Diagnostics *diagnostics;
    Arena *arena;

    DraftSymbolList symbols;
    Interner names;        /* identifiers, literals and aliases */
    DraftSymbolList named; /* by the number of a name */
    DraftSymbolList starts;
    Interner tags; /* the one copy of each, so that tags compare as pointers */
    VECTOR(TagInfo) tag_info;
    bool has_types; /* every value that an action uses must have one */
    int precedence_levels;

    RuleList rules;
    int midrule_count;
    const Action *initial_action;
    PieceList spare_pieces; /* room that one action after another is cut in */

    TemplateTable own_templates, library;
    Interner instance_keys;
    VECTOR(Instance) instances; /* by the number of a key */
    VECTOR(ListType) list_types;
    StringVector inline_tags;
    long expansion_cost;
    bool is_over_limit;
    int variable_count; /* of the C variables that spliced code declares */
} Draft;

static inline DraftSymbol *draft_symbol(const Draft *draft, SymbolId id)
{
    return draft->symbols.items[id];
}

static inline bool has_type(ValueType type)
{
    return type.tag || type.list != NO_LIST;
}

static inline bool same_type(ValueType a, ValueType b)
{
    return a.tag == b.tag && a.list == b.list;
}

/* symbols.c: the table of symbols. */

void predefine_symbols(Draft *draft);
/* A symbol that no name leads to. */
DraftSymbol *new_symbol(Draft *draft, const char *name, Role role, Span span);
/* The symbol of that name, which is made if there is none. */
DraftSymbol *mention_symbol(Draft *draft, Name name);
/* NULL if there is none. */
DraftSymbol *symbol_named(const Draft *draft, const char *name);
void add_name(Draft *draft, const char *name, DraftSymbol *symbol);
/* The number of a tag, in `tags` and `tag_info`. */
int intern_tag(Draft *draft, const char *tag);
void set_tag(Draft *draft, DraftSymbol *symbol, Name tag);
/* Whether an error has been, or will be, reported that explains anything odd about the symbol. */
bool is_in_doubt(const Draft *draft, const DraftSymbol *symbol);
void report_undefined_symbols(Draft *draft);
void report_shared_codes(Draft *draft);

/* declarations.c: applies every declaration, and finds the nonterminals and the start symbols. */
void declare_symbols(Draft *draft);

/* handlers.c: destructors and printers. */

void declare_handler(Draft *draft, const Declaration *declaration);
/* Sets the symbol's final destructor and printer, once its type and name are known. */
void choose_handlers(Draft *draft, DraftSymbol *symbol);
void report_useless_handlers(Draft *draft);

/* rules.c */

void add_start_rules(Draft *draft);
/* `within` is the instance whose rule this is, or NULL. */
void add_rule(Draft *draft, const Alternative *alternative, const Instance *within);
DraftSymbol *new_midrule_symbol(Draft *draft, Span span);
void name_midrule_symbol(Draft *draft, DraftSymbol *symbol, bool has_value);
/* Puts each mid-rule action's rule before its host, and gives each rule its precedence. */
void complete_rules(Draft *draft);

/* instances.c: parameterized rules. */

void declare_templates(Draft *draft);
/* The symbol that a term stands for. A new instance waits for add_instance_rules. */
DraftSymbol *resolve_term(Draft *draft, const Term *term, const Instance *within);
void add_instance_rules(Draft *draft);
/* The number of parameters of a %rule with that name, or 0 if there is none. */
int arity_of_template(Draft *draft, const char *name);
void warn_of_unused_templates(Draft *draft);
/* Counts symbols that shorthand adds. Past the limit, blames `culprit` and returns false. */
bool spend_on_expansion(Draft *draft, long symbols, const char *culprit, Span span);

/* library.c: option, list and the other standard rules. */
const Spec *read_library(Arena *arena);

/* inlining.c: replaces each %inline symbol by its alternatives. */
void expand_inline_symbols(Draft *draft);

/* usefulness.c */

typedef struct {
    bool *symbol_is_useful; /* for a token: some rule or %prec needs it */
    bool *rule_is_useful;
    bool *nullable;
} Usefulness;

/* Warns of useless nonterminals and rules. It is an error if a start symbol is one. */
Usefulness find_useful_parts(Draft *draft);

/* numbering.c: gives symbols, rules and tokens their final numbers. */
const Grammar *finish_grammar(Draft *draft, const Usefulness *useful);

#endif
