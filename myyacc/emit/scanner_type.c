/* A parser that takes a yyscan_t needs that type before its prototype. The scanner's header has it,
 * but needs YYSTYPE first, so the parser declares the type itself where nothing else can have. */
#include "common/c_code.h"
#include "myyacc/emit/emitter.h"

static bool takes_scanner(const Settings *settings, Arena *arena)
{
    VECTOR_FOR_EACH (const Parameter, parameter, &settings->parse_parameters) {
        const Source *source = source_from_string("", parameter->declaration, arena);
        if (c_code_mentions((Span){source, 0, source->length}, "yyscan_t"))
            return true;
    }
    return false;
}

/* By a declaration of its own, or perhaps in a header of the project's. */
static bool may_declare_scanner(Span code)
{
    CToken before = {C_END, code};
    for (CToken token; (token = c_take_significant_token(&code)).kind != C_END; before = token) {
        if (before.kind != C_IDENTIFIER)
            continue;
        if (span_is(before.span, "include") && !c_token_is(token, '<'))
            return true;
        if (span_is(before.span, "define") && span_is(token.span, "yyscan_t"))
            return true;
        if (span_is(before.span, "yyscan_t") && (c_token_is(token, ';') || c_token_is(token, '=')))
            return true;
    }
    return false;
}

void write_scanner_type(Writer *writer, const void *context)
{
    const Emitter *emitter = context;
    const Settings *settings = emitter->settings;
    if (is_paired(settings) || !takes_scanner(settings, emitter->arena))
        return;
    for (int place = CODE_TOP; place <= CODE_REQUIRES; place++)
        VECTOR_FOR_EACH (const Code, code, &settings->code[place])
            if (may_declare_scanner(code->span))
                return;
    text_add(&writer->text, "#if !defined YY_TYPEDEF_YY_SCANNER_T && !defined yyscan_t\n"
                            "#define YY_TYPEDEF_YY_SCANNER_T\n"
                            "typedef void *yyscan_t;\n"
                            "#endif\n");
}
