/* The tokens of a .y file. A block of C is matched by its opening delimiter, and lexemes.c finds
 * its end, where the scanner then starts afresh. After reporting an error the scanner returns
 * YYerror, so the parser recovers without a second message. */

%option reentrant noyywrap noinput nounput never-interactive nodefault 8bit
%option extra-type="Reader *"

%{
#include "parser.h"

#define YY_DECL static int scan(YYSTYPE *value, Reader *reader, yyscan_t yyscanner)
#define YY_INPUT(buffer, count, room) ((count) = supply_text(yyextra, buffer, (int)(room)))
#define YY_USER_ACTION advance_token(reader, (int)yyleng);
#define IF_VALID(is_valid, token) ((is_valid) ? (token) : TOKEN_YYerror)

static const int token_of_syntax[SYNTAX_COUNT] = {
    [SYNTAX_SYMBOLS] = TOKEN_SYMBOLS,
    [SYNTAX_HANDLER] = TOKEN_HANDLER,
    [SYNTAX_FLAG] = TOKEN_FLAG,
    [SYNTAX_STRING] = TOKEN_STRING_SETTING,
    [SYNTAX_PARAMETER] = TOKEN_PARAMETER,
    [SYNTAX_EXPECT] = TOKEN_EXPECT,
    [SYNTAX_CODE] = TOKEN_CODE,
    [SYNTAX_DEFAULT_PREC] = TOKEN_DEFAULT_PREC,
    [SYNTAX_DEFINE] = TOKEN_DEFINE,
    [SYNTAX_DPREC] = TOKEN_DPREC,
    [SYNTAX_EMPTY] = TOKEN_EMPTY,
    [SYNTAX_HEADER] = TOKEN_HEADER,
    [SYNTAX_INITIAL_ACTION] = TOKEN_INITIAL_ACTION,
    [SYNTAX_INLINE] = TOKEN_INLINE,
    [SYNTAX_MERGE] = TOKEN_MERGE,
    [SYNTAX_PREC] = TOKEN_PREC,
    [SYNTAX_RULE] = TOKEN_RULE,
    [SYNTAX_UNION] = TOKEN_UNION,
};
%}

%s BYACC

blank           [ \t\f\v\r\n]
identifier      [A-Za-z_.][A-Za-z_.0-9-]*
open_string     \"([^"\\\n]|\\.)*
open_character  '([^'\\\n]|\\.)*

%%
    BEGIN(reader->as_byacc ? BYACC : INITIAL);

{blank}+                        |
"//".*                          |
"/*"([^*]|"*"+[^*/])*"*"+"/"    ;
"/*"                            { report_unclosed(reader, "comment"); return TOKEN_YYerror; }
^"#"(line)?" "[0-9]+(" "\".*\")?[ \t0-9]*\n { read_line_directive(reader); }

<BYACC>[%\\]{2} |
"%%" {
    if (++reader->separators == 1)
        return TOKEN_SEPARATOR;
    read_epilogue(reader);
    return TOKEN_YYEOF;
}

<BYACC>{
","                                     { if (reader->open_parentheses > 0) return ','; }
[%\\](?i:ident){blank}*{open_string}\"  { add_ident(reader); }
\"([^"\\\n]|\\(.|\n))*\"                |
'([^'\\\n]|\\(.|\n))*'                  {
    if (!read_byacc_literal(reader, &value->name))
        return TOKEN_YYerror;
    return *yytext == '"' ? TOKEN_STRING : TOKEN_CHARACTER;
}
[%\\]([A-Za-z][A-Za-z_0-9-]*|[02<>=]) {
    value->directive = find_byacc_directive(reader);
    return IF_VALID(value->directive, token_of_syntax[value->directive->syntax]);
}
}

"%"([A-Za-z][A-Za-z_0-9-]*|[02<>=]) {
    value->directive = find_directive(reader->token, reader->warnings, reader->arena);
    return IF_VALID(value->directive, token_of_syntax[value->directive->syntax]);
}

<BYACC>[A-Za-z_.$][A-Za-z_.$0-9]* |
{identifier} {
    value->name = read_identifier(reader);
    return starts_rule(reader) ? TOKEN_RULE_NAME : TOKEN_IDENTIFIER;
}

[0-9][A-Za-z_0-9]*      { return IF_VALID(read_number(reader, &value->number), TOKEN_NUMBER); }
{open_character}'       { return IF_VALID(read_character(reader, &value->name), TOKEN_CHARACTER); }
{open_string}\"         { return IF_VALID(read_string(reader, &value->name), TOKEN_STRING); }
"_("{open_string}\"")"  { return IF_VALID(read_string(reader, &value->name), TOKEN_TRANSLATABLE); }
"<"                     { return IF_VALID(read_tag(reader, &value->name), TOKEN_TAG); }
"{"                     { read_braces(reader); return TOKEN_BRACES; }
"%?"{blank}*"{"         { read_braces(reader); return TOKEN_PREDICATE; }
"%{"                    { return IF_VALID(read_prologue(reader), TOKEN_PROLOGUE); }

{open_character}|{open_string} {
    report_error(reader->diagnostics, reader->token, "missing %c at the end of the line", *yytext);
    return TOKEN_YYerror;
}

"("         { reader->open_parentheses++; return '('; }
")"         { reader->open_parentheses--; return ')'; }
[:;|]       { reader->open_parentheses = 0; return *yytext; }
"="         { return reader->separators == 1 && read_old_action(reader) ? TOKEN_BRACES : '='; }
[?*+\[\]]   { return *yytext; }

"," {
    if (reader->open_parentheses > 0)
        return ',';
    warn(reader->warnings, WARN_OTHER, reader->token, "stray ',' treated as white space");
}

.           { report_stray_character(reader); return TOKEN_YYerror; }

<<EOF>> {
    /* On the last line's end, since there is no line after it to show. */
    reader->token.begin = reader->token.end = reader->scanned - (reader->scanned > 0);
    return TOKEN_YYEOF;
}

%%

int yylex(YYSTYPE *value, Span *span, Reader *reader)
{
    int token = scan(value, reader, reader->scanner);
    if (reader->token.end > reader->scanned) {
        reader->supplied = reader->scanned = reader->token.end;
        yyrestart(NULL, reader->scanner);
    }
    *span = reader->token;
    if (token != TOKEN_YYEOF || span_is(*span, "%%"))
        VECTOR_PUSH(reader->arena, &reader->spec->lexemes, *span);
    return token;
}

void parse_spec(Reader *reader)
{
    if (yylex_init_extra(reader, &reader->scanner) != 0)
        out_of_memory();
    if (yyparse(reader) != 0)
        reader->spec->is_cut_short = true;
    yylex_destroy(reader->scanner);
}
