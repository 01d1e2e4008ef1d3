/* What the command line asks of a run. */
#ifndef MYYACC_SPEC_OPTIONS_H
#define MYYACC_SPEC_OPTIONS_H

#include "myyacc/spec/spec.h"

typedef struct {
    bool is_on;
    bool separates_tables;      /* -r */
    bool writes_externs;        /* -i */
    bool no_macros_for_strings; /* -s */
} ByaccOptions;

/* The part of the automaton that --graph draws. */
typedef struct {
    enum { FOCUS_ALL, FOCUS_STATE, FOCUS_CONFLICT } kind;
    int number; /* of a state, or of a cause as the report counts them */
    int radius; /* in transitions */
} GraphFocus;

typedef struct {
    DefinitionList definitions; /* -D and -F, and the options that stand for a directive */
    Limits limits;
    bool called_as_bison; /* files are named after the grammar, as in parse.tab.c */
    ByaccOptions byacc;
    bool shared_runtime;
    unsigned report; /* ReportPart bits */
    /* NULL if the option was not given, and "" if it named no file. */
    const char *report_file;
    const char *graph_file;
    const char *html_file;
    GraphFocus graph_focus;
    PrefixMap prefix_map;
} Options;

Options default_options(void);

#endif
