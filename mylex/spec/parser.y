/* The grammar of .l files. Names, code and the like have no value but their place.
 *
 * The scanner depends on the options and reuses the reader's notes on a pattern, so a declaration
 * or a rule ends with a token of its own, and is reduced before the next line is read. */

%code requires {
#include "mylex/spec/characters.h"
#include "mylex/spec/patterns.h"
#include "mylex/spec/rules.h"
}

%code provides {
int spec_next_token(YYSTYPE *value, Span *span, void *scanner);
}

%code {
#include "mylex/spec/user_code.h"

#define yylex spec_next_token

#define YYLLOC_DEFAULT(whole, parts, count) \
    ((whole) = (count) > 0 ? span_join((parts)[1], (parts)[count]) : (parts)[0])

#define ADD_CODE(list, span) \
    VECTOR_PUSH(reader->arena, &reader->spec.list, code_of(span, reader->arena))

static void yyerror(const Span *span, void *scanner, Reader *reader, const char *message);
}

%define api.pure full
%define api.location.type {Span}
%locations
%param {void *scanner}
%parse-param {Reader *reader}
%expect 0

%union {
    bool flag;
    const char *string;
    Character character;
    CharSet set;
    CharRanges ranges;
    Bounds bounds;
    CaptureId capture;
    const Regex *regex;
    RegexList regexes;
    Pattern pattern;
    ConditionList conditions;
    ActionText action;
}

%token SECTION OPTION INCLUSIVE EXCLUSIVE NAME END_OF_LINE CODE TOP_CODE
%token <string> VALUE
%token END_OF_FILE_PATTERN
%token NEGATED MINUS PLUS /* [^ {-} {+} */
%token <character> CHARACTER
%token <set> NAMED_CLASS PROPERTY
%token <regex> DOT
%token <bounds> REPEAT
%token <bounds> LOOSE_REPEAT /* POSIX's {n,m}, which binds less tightly than concatenation */
%token <capture> CAPTURE
%token <action> ACTION

%type <flag> condition_directive condition_declaration anchor
%type <conditions> conditions condition_names
%type <pattern> pattern
%type <regex> regex piece atom
%type <regexes> choices sequence string
%type <set> class class_operand member
%type <ranges> members

%%

specification
    : declarations rules_start rules rules_end
    | declarations                      { rules_refuse_absence(reader); }
    ;

declarations
    : %empty
    | declarations declaration
    ;

declaration
    : CODE                              { ADD_CODE(declarations, @1); }
    | TOP_CODE                          { ADD_CODE(top, @1); }
    | OPTION options END_OF_LINE
    | condition_declaration END_OF_LINE
    | END_OF_LINE
    | error END_OF_LINE                 { yyerrok; }
    ;

options
    : %empty
    | options NAME
        { options_declare(&reader->spec.options, @2, NULL, reader->diagnostics, reader->arena); }
    | options NAME '=' VALUE
        { options_declare(&reader->spec.options, @2, $4, reader->diagnostics, reader->arena); }
    ;

condition_declaration
    : condition_directive NAME          { rules_declare_condition(reader, @2, $$ = $1); }
    | condition_declaration NAME        { rules_declare_condition(reader, @2, $$ = $1); }
    ;

condition_directive
    : INCLUSIVE                         { $$ = false; }
    | EXCLUSIVE                         { $$ = true; }
    ;

rules_start
    : SECTION                           { rules_begin(reader); }
    ;

rules_end
    : %empty                            { rules_end(reader, reader->span); }
    | SECTION user_code                 { rules_end(reader, @1); }
    ;

user_code
    : %empty
    | user_code CODE                    { ADD_CODE(epilogue, @2); }
    ;

rules
    : %empty
    | rules rule
    ;

rule
    : pattern ACTION                    { rules_add(reader, (ConditionList){0}, $1, $2); }
    | conditions pattern ACTION         { rules_add(reader, $1, $2, $3); }
    | conditions '{'                    { rules_open_scope(reader, $1, @$); }
    | '{'                               { rules_open_scope(reader, (ConditionList){0}, @1); }
    | '}'                               { rules_close_scope(reader, @1); }
    | CODE                              { rules_add_code(reader, @1); }
    | error ACTION                      { yyerrok; }
    ;

conditions
    : '<' condition_names '>'           { $$ = $2; }
    | '<' '*' '>'                       { $$ = reader->all_conditions; }
    | '<' error '>'                     { $$ = (ConditionList){0}; yyerrok; }
    ;

condition_names
    : NAME
        { $$ = rules_list_condition(reader, (ConditionList){0}, @1); }
    | condition_names ',' NAME
        { $$ = rules_list_condition(reader, $1, @3); }
    ;

pattern
    : anchor regex                      { $$ = (Pattern){$2, NULL, $1}; }
    | anchor regex '/' regex            { $$ = (Pattern){$2, $4, $1}; }
    | anchor regex '$'
        { $$ = (Pattern){$2, regex_bytes(byte_set_range('\n', '\n'), reader->arena), $1}; }
    | END_OF_FILE_PATTERN               { $$ = (Pattern){0}; }
    ;

anchor
    : %empty                            { $$ = false; }
    | '^'                               { $$ = true; }
    ;

regex
    : choices                           { $$ = pattern_choice(reader, $1); }
    ;

choices
    : sequence
        { $$ = pattern_append(reader, (RegexList){0}, pattern_sequence(reader, $1)); }
    | choices '|' sequence
        { $$ = pattern_append(reader, $1, pattern_sequence(reader, $3)); }
    ;

sequence
    : piece                             { $$ = pattern_append(reader, (RegexList){0}, $1); }
    | sequence piece                    { $$ = pattern_append(reader, $1, $2); }
    | sequence LOOSE_REPEAT
        {
            const Regex *repeat = pattern_repeat(reader, pattern_sequence(reader, $1), $2);
            $$ = pattern_append(reader, (RegexList){0}, repeat);
        }
    ;

piece
    : atom
    | piece REPEAT                      { $$ = pattern_repeat(reader, $1, $2); }
    ;

atom
    : CHARACTER                         { $$ = pattern_character(reader, $1); }
    | DOT
    | class                             { $$ = pattern_class(reader, $1); }
    | '"' string '"'                    { $$ = pattern_sequence(reader, $2); }
    | '(' regex ')'                     { $$ = $2; }
    | CAPTURE regex ')'                 { $$ = pattern_capture(reader, $2, $1); }
    ;

string
    : %empty                            { $$ = (RegexList){0}; }
    | string CHARACTER
        { $$ = pattern_append(reader, $1, pattern_character(reader, $2)); }
    ;

class
    : class_operand
    | class MINUS class_operand         { $$ = class_subtract(reader, $1, $3); }
    | class PLUS class_operand          { $$ = class_unite(reader, $1, $3); }
    ;

class_operand
    : '[' members ']'                   { $$ = char_set_from($2); }
    | NEGATED members ']'               { $$ = class_negate(reader, char_set_from($2)); }
    | PROPERTY
    ;

members
    : %empty                            { $$ = (CharRanges){0}; }
    | members member                    { $$ = $1; char_ranges_add_set(&$$, $2, reader->arena); }
    ;

member
    : CHARACTER                         { $$ = class_of_character(reader, $1); }
    | CHARACTER '-' CHARACTER           { $$ = class_of_range(reader, $1, $3, @$); }
    | NAMED_CLASS
    | PROPERTY
    ;

%%

enum { ANY = -1 };

#define NOT_A_LIST "expected <NAME>, <NAME,NAME> or <*>"
#define NEEDS_CLASSES "{-} and {+} need a class in brackets on each side"
#define BAD_RANGE "a range needs one character on each side; write \\- for a hyphen"
#define EOF_ALONE "<<EOF>> must be the whole pattern"

/* The cause of a syntax error, from the token that did not fit and the one before it. The first
 * row that fits is used. */
static const struct {
    int before, token;
    const char *cause;
} causes[] = {
    {INCLUSIVE, ANY, "expected the name of a start condition"},
    {EXCLUSIVE, ANY, "expected the name of a start condition"},
    {'=', ANY, "expected a value in double quotes"},
    {ANY, '=', "expected the name of an option before '='"},
    {ANY, VALUE, "expected the name of an option, and '=', before the value"},
    {'<', ANY, NOT_A_LIST},
    {',', ANY, NOT_A_LIST},
    {'*', ANY, NOT_A_LIST},
    {NAME, ANY, NOT_A_LIST},
    {END_OF_FILE_PATTERN, ANY, EOF_ALONE},
    {ANY, END_OF_FILE_PATTERN, EOF_ALONE},
    {MINUS, ANY, NEEDS_CLASSES},
    {PLUS, ANY, NEEDS_CLASSES},
    {ANY, MINUS, NEEDS_CLASSES},
    {ANY, PLUS, NEEDS_CLASSES},
    {'-', ANY, BAD_RANGE},
    {ANY, '-', BAD_RANGE},
    {LOOSE_REPEAT, REPEAT, "in POSIX mode, a counted repeat needs brackets to be repeated"},
    {ANY, REPEAT, "there is nothing here to repeat; put quotes around it to match it"},
    {ANY, LOOSE_REPEAT, "there is nothing here to repeat"},
    {'|', ANY, "nothing follows the '|'; for an optional part write (x)?"},
    {ANY, '|', "nothing comes before the '|'; write \\| to match a bar"},
    {'/', ANY, "the trailing context after '/' is missing; write \\/ to match a slash"},
    {ANY, '/', "a rule may have one '/', between two patterns and outside brackets; "
               "write \\/ to match a slash"},
    {'^', '$', "'$' needs a pattern before it; an empty line is ^\\n"},
    {ANY, '$', "'$' needs a pattern before it, with no other trailing context; "
               "write \\n for a newline or \\$ for a dollar sign"},
    {ANY, ')', "these brackets are empty"},
    {'^', ANY, "a pattern must follow the '^'; write \\^ to match a caret"},
    {'>', ANY, "a pattern or a '{' must follow the start conditions"},
    {ANY, ANY, "this is not a whole pattern"},
};

static void yyerror(const Span *span, void *scanner, Reader *reader, const char *message)
{
    (void)scanner;
    (void)message;
    int row = 0;
    while ((causes[row].before != ANY && causes[row].before != reader->previous_token) ||
           (causes[row].token != ANY && causes[row].token != reader->token))
        row++;
    /* Where something is missing at the end, point at what needs it. */
    bool is_at_end = reader->token == ACTION || reader->token == END_OF_LINE;
    reader_fault(reader, is_at_end ? reader->previous_span : *span, "%s", causes[row].cause);
}
