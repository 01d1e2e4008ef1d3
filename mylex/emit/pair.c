/* The slots of a scanner that %option parser pairs with its parser. The parser's header says what
 * the scanner needs to know, in names that end in the prefix that the two share. */
#include "common/c_code.h"
#include "common/partner.h"
#include "mylex/emit/slots.h"

void write_parser_header(Writer *writer, const void *context)
{
    const Scanner *scanner = context;
    const Options *options = &scanner->spec->options;
    const char *prefix = options->prefix;
    const char *problem = arena_format(
        scanner->arena,
        "is missing, or is not the header of a grammar with %%scanner and the prefix %s", prefix);

    partner_include(writer, options->parser_header, options->parser_span,
                    arena_format(scanner->arena, "YYPAIR_TOKEN_%s", prefix), problem);
}

void write_parser_header_end(Writer *writer, const void *context)
{
    (void)context;
    partner_end(writer);
}

/* Where the directives that start the code end: after the last that leaves no #if open. */
static int end_of_directives(Span rest)
{
    int end = rest.begin, open_conditionals = 0;

    for (CToken token; (token = c_take_significant_token(&rest)).kind != C_END;) {
        if (!c_token_is(token, '#'))
            return end;
        open_conditionals += c_conditionals_opened(c_take_significant_token(&rest).span);
        c_take_line(&rest);
        if (open_conditionals == 0)
            end = rest.begin;
    }
    return open_conditionals == 0 ? rest.end : end;
}

static void write_span(Writer *writer, Span span, Arena *arena)
{
    write_code(writer, &(Code){span_string(span, arena), span});
}

static void write_parser_types(Writer *writer, const Scanner *scanner)
{
    const char *prefix = scanner->spec->options.prefix;

    write_parser_header(writer, scanner);
    text_format(&writer->text,
                "#undef YYSTYPE\n#define YYSTYPE yyvalue_of_%s\n"
                "#undef YYLTYPE\n#define YYLTYPE yylocation_of_%s\n",
                prefix, prefix);
}

/* The parser's header follows the #includes that start the first section, whose types it may need,
 * and precedes the rest, which may need its tokens. */
void write_paired_declarations(Writer *writer, const void *context)
{
    const Scanner *scanner = context;
    bool has_header = false;

    VECTOR_FOR_EACH (const Code, code, &scanner->spec->declarations) {
        const Span span = code->span;
        const int cut = has_header ? span.end : end_of_directives(span);

        write_span(writer, (Span){span.source, span.begin, cut}, scanner->arena);
        if (cut < span.end) {
            write_parser_types(writer, scanner);
            write_span(writer, (Span){span.source, cut, span.end}, scanner->arena);
            has_header = true;
        }
    }
    if (!has_header)
        write_parser_types(writer, scanner);
}
