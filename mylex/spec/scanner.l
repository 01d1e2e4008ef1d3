/* The tokens of .l files.
 *
 * The scanner works in place, in one frame of the reader at a time. When a function has moved the
 * reader, into a definition or past some C code, RESUME() makes the scanner follow. */

%option reentrant bison-bridge bison-locations extra-type="Reader *" prefix="spec_"
%option 8bit never-interactive nodefault noyywrap noinput nounput

%top{
#include "parser.h"

#include "common/suggest.h"
#include "mylex/spec/habits.h"
#include "mylex/spec/input.h"
#include "mylex/spec/user_code.h"

#include <string.h>
}

%{
#define YY_USER_ACTION \
    *yylloc = input_locate(reader, yytext, yyleng); \
    habits_note(reader, *yylloc, place_in(YY_START));
#define RESUME() resume(yyscanner)
#define MARK(kind) reader_mark(reader, kind, *yylloc)
#define FAULT(message) reader_fault(reader, *yylloc, "%s", message)
#define NOT_A_GROUP "expected (?flags:...), (?<name>...) or (?#...)"

/* Keeps only the first bytes of the token. */
#define KEEP(count) \
    do { \
        int kept = (count); \
        yyless(kept); \
        *yylloc = input_locate(reader, yytext, kept); \
    } while (0)

/* Gives the token back, to be read in another start condition. */
#define RESCAN_IN(condition) do { KEEP(0); BEGIN(condition); } while (0)

/* Returns the code that a function of user_code.h cuts out, from the token on. */
#define RETURN_CODE(token, cut) \
    do { *yylloc = cut(reader, *yylloc); RESUME(); return token; } while (0)

/* Returns the character that was read from the start of the token. */
#define RETURN_CHARACTER(read) \
    do { \
        yylval->character = (read); \
        KEEP(span_length(*yylloc)); \
        if (YY_START == CLASS_START) \
            BEGIN(CLASS); \
        return CHARACTER; \
    } while (0)

#define RETURN_REPEAT(least, most) \
    do { yylval->bounds = (Bounds){least, most}; return REPEAT; } while (0)

static void resume(yyscan_t scanner);
static void mark_directive(Reader *reader, Span span);
static void choose_array(Reader *reader, Span line, bool is_array);
static void report_unknown_directive(Reader *reader, Span span);
static bool starts_pattern(const Reader *reader);
static PatternPlace place_in(int condition);
%}

/* The first section: the start of a line, what follows %option and %s, and the end of a line. */
%x OPTIONS OPTION_VALUE NAMES LINE_END SKIP_LINE

/* The second: before any rule, the start of a line, and what may come after a part of one. */
%x PROLOGUE AFTER_BLOCK RULES INDENTED CONDITIONS AFTER_CONDITIONS

/* Patterns. CLASS_START is before the first member, where `]` and `-` are plain characters. */
%x PATTERN STRING CLASS_START CLASS BEFORE_ACTION

%x USER_CODE

BLANK           [ \t\f\v]
NAME            [A-Za-z_][A-Za-z0-9_-]*
IDENTIFIER      [A-Za-z_][A-Za-z0-9_]*
COMMENT         "/*"|"//"
CHARACTER       [^\n]|[\xC2-\xF4][\x80-\xBF]{1,3}
HEX             [0-9A-Fa-f]
ESCAPE          \\([0-7]{1,3}|x{HEX}{1,2}|{CHARACTER})
COMMENT_GROUP   "(?#"[^)]*")"
BRACED          "{"[^{}\n]*"}"
LINE_DIRECTIVE  #{BLANK}*(line)?{BLANK}+[0-9]+{BLANK}*(\".*)?\n

%%

%{
    Reader *reader = yyextra;
%}

 /* The first section. */

<INITIAL>{
    \f
    {BLANK}*\n                      { reader->has_failed = false; }
    "%%".*                          { BEGIN(PROLOGUE); return SECTION; }
    [ \t]*"%{"                      { RETURN_CODE(CODE, cut_block); }
    [ \t]                           { RETURN_CODE(CODE, cut_indented); }
    {COMMENT}                       { BEGIN(LINE_END); RETURN_CODE(CODE, cut_comment); }
    (?i:%top){BLANK}*"{" {
        mark_directive(reader, *yylloc);
        BEGIN(LINE_END);
        RETURN_CODE(TOP_CODE, cut_top);
    }
    (?i:%option)                    { MARK(LEXEME_DIRECTIVE); BEGIN(OPTIONS); return OPTION; }
    (?i:%s){NAME}?                  { MARK(LEXEME_DIRECTIVE); BEGIN(NAMES); return INCLUSIVE; }
    (?i:%x){NAME}?                  { MARK(LEXEME_DIRECTIVE); BEGIN(NAMES); return EXCLUSIVE; }
    (?i:%array).*                   { choose_array(reader, *yylloc, true); }
    (?i:%pointer).*                 { choose_array(reader, *yylloc, false); }
    (?i:%[aceknopr])[0-9]*({BLANK}.*)?  /* lex's table sizes, of which there is no need */
    "%"{NAME}?                      { report_unknown_directive(reader, *yylloc); BEGIN(SKIP_LINE); }
    "%}"                            { FAULT("this %} closes no %{"); }
    {LINE_DIRECTIVE}                { input_renumber(reader, *yylloc); }
    {NAME}.*                        { input_define(reader, *yylloc); }
    # {
        FAULT("C code must be indented, or stand between %{ and %}");
        BEGIN(SKIP_LINE);
    }
    . {
        reader_unexpected(reader, *yylloc, "before the first %%");
        BEGIN(SKIP_LINE);
    }
}

<OPTIONS>{
    [A-Za-z0-9_+-]+                 { MARK(LEXEME_OPTION); return NAME; }
    "="                             { BEGIN(OPTION_VALUE); return '='; }
}

<OPTIONS,OPTION_VALUE>{
    \"[^"\n\0]*\" {
        yylval->string = arena_string(reader->arena, yytext + 1, (size_t)yyleng - 2);
        BEGIN(OPTIONS);
        return VALUE;
    }
    \" {
        FAULT("this quote is never closed");
        BEGIN(SKIP_LINE);
    }
}

<OPTION_VALUE>[A-Za-z0-9_][A-Za-z0-9_.-]* {
    yylval->string = span_string(*yylloc, reader->arena);
    BEGIN(OPTIONS);
    return VALUE;
}

<NAMES>{
    {NAME}                          { MARK(LEXEME_NEW_CONDITION); return NAME; }
    [^ \t\f\v\n]                    { reader_unexpected(reader, *yylloc, "in a list of names"); }
}

<OPTIONS,OPTION_VALUE,NAMES,LINE_END>{
    {BLANK}+
    {COMMENT}                       { cut_comment(reader, *yylloc); RESUME(); }
    \n                              { RESCAN_IN(SKIP_LINE); }
    . {
        reader_unexpected(reader, *yylloc, "on this line");
        BEGIN(SKIP_LINE);
    }
}

<SKIP_LINE>{
    .+
    \n                              { RESCAN_IN(INITIAL); return END_OF_LINE; }
}

 /* The second section. Indented text is code before the first rule, and a rule after it. */

<PROLOGUE,RULES>{
    \f
    {BLANK}*\n
    "%%".*\n {
        lint_ignored_text(reader, *yylloc, "%%");
        yylloc->end = yylloc->begin + 2;
        BEGIN(USER_CODE);
        return SECTION;
    }
    {COMMENT} {
        report_error(reader->diagnostics, *yylloc,
                     "a comment among the rules must be indented, or it is taken for a pattern");
        cut_comment(reader, *yylloc);
        RESUME();
    }
}

<RULES>[ \t]*"%{"                   { RETURN_CODE(CODE, cut_block); }
<PROLOGUE>[ \t]*"%{"                { BEGIN(AFTER_BLOCK); RETURN_CODE(CODE, cut_prologue_block); }
<AFTER_BLOCK>{BLANK}*\n             { BEGIN(PROLOGUE); }
<AFTER_BLOCK>.                      { BEGIN(PROLOGUE); RETURN_CODE(CODE, cut_indented); }
<PROLOGUE>[ \t]                     { RETURN_CODE(CODE, cut_indented); }
<PROLOGUE,RULES>.                   { RESCAN_IN(INDENTED); }

<INDENTED>{
    {BLANK}+
    \n                              { BEGIN(RULES); }
    {COMMENT}                       { KEEP(0); RETURN_CODE(CODE, cut_action); }
    {COMMENT_GROUP}+/\n
    {COMMENT_GROUP}+{BLANK}+        { RETURN_CODE(CODE, cut_action); }
    "}"({BLANK}+";")?               { return '}'; }
    "{"/{BLANK}*(\n|{COMMENT})      { pattern_begin(reader, *yylloc); return '{'; }
    "<"/[A-Za-z0-9_*, \t\n-]*">" {
        pattern_begin(reader, *yylloc);
        BEGIN(CONDITIONS);
        return '<';
    }
    "<" {
        pattern_begin(reader, *yylloc);
        FAULT("a '<' here must open a list of start conditions; write \\< to match it");
        RESCAN_IN(PATTERN);
    }
    (?i:"<<EOF>>")                  |
    .                               { pattern_begin(reader, *yylloc); RESCAN_IN(PATTERN); }
}

<CONDITIONS>{
    [ \t\n]+
    [A-Za-z0-9_-]+                  { MARK(LEXEME_CONDITION); return NAME; }
    ">"                             { BEGIN(AFTER_CONDITIONS); return '>'; }
    .                               { return (unsigned char)yytext[0]; }
}

<AFTER_CONDITIONS>{
    {BLANK}*\n{BLANK}*
    {BLANK}*\n/"%%"                 { BEGIN(RULES); return ACTION; }
    {BLANK}+/{COMMENT}
    {COMMENT}                       { cut_comment(reader, *yylloc); RESUME(); }
    {BLANK}*"{"                     { BEGIN(INDENTED); return '{'; }
    {BLANK}+("{"{NAME}"}")? {
        FAULT("no blank may come between the start conditions and the pattern");
        KEEP((int)strspn(yytext, " \t\f\v"));
    }
    "{"({NAME}"}"|[0-9])            |
    .                               { pattern_begin(reader, *yylloc); RESCAN_IN(PATTERN); }
}

 /* Patterns. */

<PATTERN>{
    [ \t\n]|"\n%%" {
        if (yyleng == 1 && pattern_flags(reader).ignore_blanks)
            break;
        if (input_is_in_definition(reader)) {
            pattern_refuse_blank(reader, *yylloc);
            break;
        }
        pattern_end(reader, *yylloc);
        RESCAN_IN(BEFORE_ACTION);
    }
    "/*" {
        if (!pattern_flags(reader).ignore_blanks) {
            KEEP(1);
            return '/';
        }
        cut_comment(reader, *yylloc);
        RESUME();
    }
    {COMMENT_GROUP}
    "(?#"                           { FAULT("this comment is never closed"); }

    "("|"(?"[A-Za-z-]*":"           { pattern_open_group(reader, *yylloc); return '('; }
    "(?<"{IDENTIFIER}">" {
        pattern_open_group(reader, *yylloc);
        yylval->capture = pattern_name_capture(reader, *yylloc);
        return CAPTURE;
    }
    "(?"                            { FAULT(NOT_A_GROUP); }
    "(?"[A-Za-z-]+")"               { FAULT(NOT_A_GROUP "; flags go on a group, as in (?i:abc)"); }
    "(?"[=!]                        { FAULT(NOT_A_GROUP "; what must follow is written a/b"); }
    "(?<"[=!]                       { FAULT(NOT_A_GROUP "; start conditions tell what preceded"); }
    ")"                             { pattern_close_group(reader, *yylloc); return ')'; }

    "{"{NAME}"}" {
        if (input_expand(reader, *yylloc)) {
            RESUME();
            if (input_frame(reader)->is_group) {
                pattern_open_group(reader, *yylloc);
                return '(';
            }
        }
    }

    "*"                             { RETURN_REPEAT(0, UNBOUNDED); }
    "+"                             { RETURN_REPEAT(1, UNBOUNDED); }
    "?"                             { RETURN_REPEAT(0, 1); }
    "{"[0-9]+(","[0-9]*)?"}" {
        yylval->bounds = pattern_read_bounds(reader, *yylloc);
        return reader->spec.options.posix_compat ? LOOSE_REPEAT : REPEAT;
    }
    "{,"[0-9]+"}"                   { FAULT("expected {name}, {n}, {n,} or {n,m}, as in {0,3}"); }
    "{-}"                           { return MINUS; }
    "{+}"                           { return PLUS; }
    "{" {
        if (starts_pattern(reader)) {
            FAULT("an action must start on its pattern's line; write \\{ to match a brace");
            RESCAN_IN(BEFORE_ACTION);
        }
        reader_fault(reader, *yylloc, "expected {name}, {n}, {n,} or {n,m}%s",
                     input_unicode_advice(*yylloc, "; write \\{ to match a brace"));
    }
    "}"                             { FAULT("unmatched '}'; write \\} to match a brace"); }

    [|/]                            { return yytext[0]; }
    "."                             { yylval->regex = pattern_dot(reader); return DOT; }
    (?i:"<<EOF>>")                  { return END_OF_FILE_PATTERN; }
    "^" {
        if (starts_pattern(reader))
            return '^';
        RETURN_CHARACTER(read_character(reader, yylloc, false));
    }
    "$" {
        if (reader->groups.count == 0 && strchr(" \t\n", input_peek(reader)))
            return '$';
        RETURN_CHARACTER(read_character(reader, yylloc, false));
    }
    \"                              { reader->open_delimiter = *yylloc; BEGIN(STRING); return '"'; }
    "["|"[^" {
        reader->open_delimiter = *yylloc;
        BEGIN(CLASS_START);
        return yyleng == 1 ? '[' : NEGATED;
    }
}

<STRING>\"                          |
<CLASS>"]" {
    reader->open_delimiter = NO_SPAN;
    BEGIN(PATTERN);
    return yytext[0];
}
<CLASS>"-"/"]"                      { RETURN_CHARACTER(read_character(reader, yylloc, true)); }
<CLASS>"-"                          { return '-'; }

<CLASS_START,CLASS>"[:""^"?[A-Za-z]+":]" {
    yylval->set = class_of_name(reader, *yylloc);
    BEGIN(CLASS);
    return NAMED_CLASS;
}

<PATTERN,CLASS_START,CLASS>\\[pP]{BRACED} {
    if (!reader->spec.options.unicode) {
        KEEP(2);
        RETURN_CHARACTER(read_escape(reader, yylloc));
    }
    yylval->set = class_of_property(reader, *yylloc);
    if (YY_START == CLASS_START)
        BEGIN(CLASS);
    return PROPERTY;
}

<PATTERN,STRING,CLASS_START,CLASS>{
    \\(u{BRACED}|u{HEX}{4}|U{HEX}{8}) {
        if (!reader->spec.options.unicode)
            KEEP(2);
        RETURN_CHARACTER(read_escape(reader, yylloc));
    }
    {ESCAPE}                        { RETURN_CHARACTER(read_escape(reader, yylloc)); }
    {CHARACTER} {
        bool is_in_class = YY_START == CLASS_START || YY_START == CLASS;
        RETURN_CHARACTER(read_character(reader, yylloc, is_in_class));
    }
}

<STRING,CLASS_START,CLASS>\n        |
<STRING,CLASS_START,CLASS><<EOF>> {
    pattern_refuse_open_delimiter(reader);
    RESUME();
    BEGIN(PATTERN);
}

 /* The end of a definition, or of a file that leaves a (?x: open. */
<PATTERN><<EOF>> {
    Frame ended = *input_frame(reader);
    *yylloc = ended.use;
    if (ended.definition == NO_DEFINITION) {
        pattern_end(reader, input_end(reader));
        RESUME();
        BEGIN(RULES);
        yylval->action = (ActionText){input_end(reader), false};
        return ACTION;
    }
    input_end_expansion(reader);
    RESUME();
    if (ended.is_group) {
        pattern_close_group(reader, ended.use);
        return ')';
    }
}

<BEFORE_ACTION>{
    {BLANK}+"|".* {
        yylloc->begin += (int)strcspn(yytext, "|");
        lint_ignored_text(reader, *yylloc, "|");
        yylval->action = (ActionText){*yylloc, true};
        BEGIN(RULES);
        return ACTION;
    }
    {BLANK}+|.|\n {
        KEEP((int)strspn(yytext, " \t\f\v"));
        yylval->action = (ActionText){cut_action(reader, *yylloc), false};
        reader_mark(reader, LEXEME_CODE, yylval->action.span);
        RESUME();
        BEGIN(RULES);
        return ACTION;
    }
}

 /* The third section. */

<USER_CODE>.|\n                     { RETURN_CODE(CODE, cut_rest); }

<<EOF>> {
    *yylloc = input_end(reader);
    if (!input_open_next_file(reader))
        yyterminate();
    RESUME();
}

%%

static void resume(yyscan_t scanner)
{
    Reader *reader = yyget_extra(scanner);
    const Frame *frame = input_frame(reader);
    YY_BUFFER_STATE old = reader->buffer;
    reader->buffer = yy_scan_buffer(frame->copy + (frame->offset - frame->text.begin),
                                    (size_t)(frame->text.end - frame->offset) + 2, scanner);
    yy_delete_buffer(old, scanner);
}

static PatternPlace place_in(int condition)
{
    if (condition == CLASS_START || condition == CLASS)
        return IN_CLASS;
    return condition == PATTERN ? IN_PATTERN : condition == STRING ? IN_QUOTES : OUTSIDE_PATTERNS;
}

/* Whether the token before this one is no part of a pattern. */
static bool starts_pattern(const Reader *reader)
{
    int token = reader->token;
    return !reader->has_failed && (token == SECTION || token == CODE || token == ACTION ||
                                   token == '>' || token == '{' || token == '}');
}

/* Marks the first word of the span. */
static void mark_directive(Reader *reader, Span span)
{
    span.end = span.begin + (int)strcspn(span_bytes(span), " \t\f\v\n{");
    reader_mark(reader, LEXEME_DIRECTIVE, span);
}

static void choose_array(Reader *reader, Span line, bool is_array)
{
    mark_directive(reader, line);
    reader->spec.options.array = is_array;
}

static void report_unknown_directive(Reader *reader, Span span)
{
    mark_directive(reader, span);
    const char *written = span_string(span, reader->arena);
    Suggestion suggestion = suggestion_for(written);
    for (const char *const *name = spec_directives; *name; name++)
        suggestion_consider(&suggestion, *name);
    if (span_is(span, "%top")) {
        reader_fault(reader, span, "%%top needs a '{' on the same line");
        return;
    }
    reader_fault(reader, span, "unrecognized directive '%s'%s", written,
                 did_you_mean(&suggestion, reader->arena));
    offer_suggestion(reader->diagnostics, &suggestion);
}

int spec_next_token(YYSTYPE *value, Span *span, void *scanner)
{
    Reader *reader = yyget_extra(scanner);
    int token = yylex(value, span, scanner);
    reader->previous_token = reader->token;
    reader->previous_span = reader->span;
    reader->token = token;
    reader->span = *span;
    if (token == SECTION)
        reader_mark(reader, LEXEME_SECTION, (Span){span->source, span->begin, span->begin + 2});
    else if (token == VALUE)
        reader_mark(reader, LEXEME_VALUE, *span);
    else if (token == CODE || token == TOP_CODE)
        reader_mark(reader, LEXEME_CODE, *span);
    return token;
}

void reader_parse(Reader *reader)
{
    yyscan_t scanner;
    if (yylex_init_extra(reader, &scanner) != 0)
        out_of_memory();
    resume(scanner);
    yyparse(scanner, reader);
    yylex_destroy(scanner);
}
