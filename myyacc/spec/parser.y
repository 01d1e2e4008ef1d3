/* The syntax of a .y file. */

%code requires {
#include "myyacc/spec/reader.h"
}

%code provides {
int yylex(YYSTYPE *value, Span *span, Reader *reader);
}

%code {
#define YYLLOC_DEFAULT(span, symbols, count) ((span) = span_of_rule(&(symbols)[1], count))

/* From the first symbol that is not empty. An empty rule stands just after what precedes it. */
static Span span_of_rule(const Span *symbols, int count)
{
    const Span *first = symbols, *last = symbols + count - 1;
    while (first <= last && first->begin == first->end)
        first++;
    return first <= last ? (Span){first->source, first->begin, last->end}
                         : (Span){last->source, last->end, last->end};
}

/* Only for the parser's own troubles, such as a full stack. */
static void yyerror(const Span *span, Reader *reader, const char *message)
{
    report_error(reader->diagnostics, *span, "%s", message);
}
}

%define api.pure full
%define api.location.type {Span}
%define api.token.prefix {TOKEN_}
%define parse.error custom
%locations
%param {Reader *reader}
%expect 0

%initial-action { @$ = reader->token; }

%union {
    const Directive *directive;
    Name name;
    NameList names;
    Number number;
    Term term;
    TermList terms;
    bool flag;
}

%token <name>
    IDENTIFIER      "identifier"
    RULE_NAME       "rule"
    CHARACTER       "character literal"
    STRING          "string"
    TRANSLATABLE    "translatable string"
    TAG             "<type>"
%token <number>
    NUMBER          "number"
%token
    SEPARATOR       "%%"
    BRACES          "{code}"
    PREDICATE       "%?{code}"
    PROLOGUE        "%{code%}"
/* Each stands for all the directives that have its syntax. */
%token <directive>
    SYMBOLS         "%token"
    HANDLER         "%destructor"
    FLAG            "%locations"
    STRING_SETTING  "%output"
    PARAMETER       "%param"
    EXPECT          "%expect"
    CODE            "%code"
    DEFAULT_PREC    "%default-prec"
    DEFINE          "%define"
    DPREC           "%dprec"
    EMPTY           "%empty"
    HEADER          "%header"
    INITIAL_ACTION  "%initial-action"
    INLINE          "%inline"
    MERGE           "%merge"
    PREC            "%prec"
    RULE            "%rule"
    UNION           "%union"

%type <directive> parameters
%type <name> symbol label optional_name optional_string optional_tag value
%type <names> template_parameters names
%type <term> term
%type <terms> arguments
%type <flag> template_keyword

%destructor { skip_name(reader, $$); } <name>

/* A semicolon is optional after a rule. What could continue the rule does so. */
%precedence END_OF_RULE
%precedence error "%expect" ';'

%%

file
    : declarations "%%" rules
    | declarations                      { report_missing_separator(reader, NO_NAME); }
    ;

/* Declarations. */

declarations
    : %empty
    | declarations declaration          { yyerrok; }
    | declarations template
    | declarations early_rule_head alternatives %prec END_OF_RULE
    | declarations ';'
    | declarations error
    ;

early_rule_head
    : RULE_NAME label ':'
        { report_missing_separator(reader, $1); begin_rule(reader, $1, $2); }
    ;

declaration
    : grammar_declaration
    | "%{code%}"                        { add_prologue(reader, @1); }
    | FLAG                              { set_flag(reader, $1, @$); }
    | STRING_SETTING STRING             { set_string(reader, $1, $2, @$); }
    | STRING_SETTING '=' STRING         { set_string(reader, $1, $3, @$); warn_of_equals(reader, $1, @2); }
    | "%header" optional_string         { set_header(reader, $2, @$); }
    | "%define" IDENTIFIER value        { add_definition(reader, $2, $3, @$); }
    | "%expect" NUMBER                  { set_expectation(&reader->spec->expected, $1, $2, @$); }
    | "%initial-action" BRACES          { add_initial_action(reader, @2); }
    | parameters
    ;

/* These may also stand between rules. */
grammar_declaration
    : entries_head entries              { end_declaration(reader); }
    | "%default-prec"                   { set_flag(reader, $1, @$); }
    | "%code" optional_name BRACES      { add_code(reader, $2, @3); }
    | "%union" optional_name BRACES     { add_union(reader, $2, @3); }
    ;

entries_head
    : SYMBOLS                           { begin_declaration(reader, $1, @1, NO_SPAN); }
    | HANDLER BRACES                    { begin_declaration(reader, $1, @1, @2); }
    ;

entries
    : entry
    | entries entry
    ;

entry
    : TAG                               { declare_tag(reader, $1); }
    | symbol                            { declare_symbol(reader, $1); }
    | NUMBER                            { declare_code(reader, $1); }
    | TRANSLATABLE                      { declare_alias(reader, $1, true); }
    ;

parameters
    : "%param" BRACES                   { add_parameter(reader, $$ = $1, @2); }
    | parameters BRACES                 { add_parameter(reader, $$ = $1, @2); }
    ;

value
    : optional_name
    | STRING
    | BRACES                            { $$ = (Name){.span = @1}; }
    ;

/* Rules. */

rules
    : %empty
    | rules rule_head alternatives
    | rules template
    | rules grammar_declaration ';'
    | rules "%{code%}"                  { add_prologue(reader, @2); }
    | rules error
    ;

rule_head
    : RULE_NAME label ':'               { begin_rule(reader, $1, $2); yyerrok; }
    ;

alternatives
    : alternative
    | alternatives '|' alternative
    | alternatives ';'
    ;

alternative
    : elements %prec END_OF_RULE        { end_alternative(reader, @1); yyerrok; }
    ;

elements
    : %empty                            { begin_alternative(reader); }
    | elements element
    | elements error                    { reader->is_damaged = true; }
    ;

element
    : term label                        { add_term(reader, $1, $2); }
    | BRACES label                      { add_action(reader, ELEMENT_ACTION, @1, $2); }
    | PREDICATE                         { add_action(reader, ELEMENT_PREDICATE, @1, NO_NAME); }
    | TAG                               { add_element_tag(reader, $1); }
    | "%empty"                          { set_empty(reader, @1); }
    | "%prec" symbol                    { set_prec(reader, $2); }
    | "%dprec" NUMBER                   { set_dprec(reader, $2); }
    | "%merge" TAG                      { set_merger(reader, $2); }
    | "%expect" NUMBER                  { set_expectation(&reader->alternative.expected, $1, $2, @$); }
    ;

label
    : %empty                            { $$ = NO_NAME; }
    | '[' IDENTIFIER ']'                { $$ = $2; }
    ;

/* Shorthand. */

template
    : template_head alternatives %prec END_OF_RULE
    ;

template_head
    : template_keyword RULE_NAME ':'
        { begin_template(reader, $2, (NameList){0}, NO_NAME, $1); }
    | template_keyword IDENTIFIER template_parameters optional_tag ':'
        { begin_template(reader, $2, $3, $4, $1); }
    ;

template_keyword
    : "%rule"                           { $$ = false; }
    | "%rule" "%inline"                 { $$ = true; }
    | "%inline"                         { $$ = true; }
    ;

template_parameters
    : %empty                            { $$ = (NameList){0}; }
    | '(' names ')'                     { $$ = $2; }
    ;

names
    : IDENTIFIER                        { $$ = (NameList){0}; VECTOR_PUSH(reader->arena, &$$, $1); }
    | names ',' IDENTIFIER              { $$ = $1; VECTOR_PUSH(reader->arena, &$$, $3); }
    ;

term
    : symbol                            { $$ = symbol_term($1); }
    | IDENTIFIER '(' arguments ')'      { $$ = call_term(reader, $1, $3, @$); }
    | term '?'                          { $$ = suffixed_term(reader, $1, '?', @$); }
    | term '*'                          { $$ = suffixed_term(reader, $1, '*', @$); }
    | term '+'                          { $$ = suffixed_term(reader, $1, '+', @$); }
    ;

arguments
    : term                              { $$ = (TermList){0}; VECTOR_PUSH(reader->arena, &$$, $1); }
    | arguments ',' term                { $$ = $1; VECTOR_PUSH(reader->arena, &$$, $3); }
    ;

/* Names. */

symbol: IDENTIFIER | CHARACTER | STRING ;

optional_name:   %empty { $$ = NO_NAME; } | IDENTIFIER ;
optional_string: %empty { $$ = NO_NAME; } | STRING ;
optional_tag:    %empty { $$ = NO_NAME; } | TAG ;

%%

static int yyreport_syntax_error(const yypcontext_t *context, Reader *reader)
{
    yysymbol_kind_t kinds[MAX_EXPECTED_TOKENS];
    SyntaxError error = {*yypcontext_location(context), yysymbol_name(yypcontext_token(context))};
    error.expected_count = yypcontext_expected_tokens(context, kinds, MAX_EXPECTED_TOKENS);
    for (int i = 0; i < error.expected_count; i++)
        error.expected[i] = yysymbol_name(kinds[i]);
    report_syntax_error(reader, &error);
    return 0;
}
