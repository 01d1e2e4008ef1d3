/* The grammar's own C: copied, with $ and @ spelled out. */
#include "myyacc/emit/emitter.h"

void write_code(Writer *writer, Code code)
{
    if (!code.text)
        return;
    writer_begin_user_code(writer, code.span);
    text_add(&writer->text, code.text);
    writer_end_user_code(writer);
}

void write_code_list(Writer *writer, const CodeList *list)
{
    VECTOR_FOR_EACH (const Code, code, list)
        write_code(writer, *code);
}

static const struct {
    const char *value;
    const char *location;
} results[] = {
    [IN_RULE] = {"yyval", "yyloc"},
    [IN_SYMBOL_CODE] = {"(*yyvaluep)", "(*yylocationp)"},
    [IN_LOOKAHEAD_CODE] = {"yylval", "yylloc"},
};

static void add_holder(Text *text, const Piece *piece, const char *result, const char *stack)
{
    switch (piece->holder) {
    case IN_RESULT:
        text_add(text, result);
        break;
    case IN_STACK:
        text_add(text, stack);
        text_add_char(text, '[');
        text_add_number(text, piece->offset, 0);
        text_add_char(text, ']');
        break;
    case IN_VARIABLE:
        text_add_bytes(text, piece->text, (size_t)piece->length);
        break;
    }
}

/* The YYSTYPE. Rules hold stack entries, which wrap it if there are lists; other code does not. */
static void add_whole_value(Text *text, const Emitter *emitter, const Piece *piece,
                            ActionPlace place)
{
    add_holder(text, piece, runtime_name(emitter, results[place].value), "yyvsp");
    bool is_entry = place == IN_RULE || piece->holder != IN_RESULT;
    if (is_entry && emitter->grammar->list_type_count > 0)
        text_add(text, ".yyuser");
}

static void add_variant(Text *text, const Emitter *emitter, const Piece *piece, ActionPlace place)
{
    const char *type = variant_type(emitter, piece->type);
    add_holder(text, piece, runtime_name(emitter, results[place].value), "yyvsp");
    if (type)
        text_format(text, ".as< %s >()", type);
}

static void add_holder_type(Text *text, const Emitter *emitter, ValueType type)
{
    const bool has_variants = emitter->settings->value_kind == VALUE_VARIANT;
    const char *content = has_variants ? variant_type(emitter, type) : NULL;
    if (content)
        text_format(text, "yyvariable< %s >", content);
    else
        text_add(text, "yyvalue_t");
}

static void add_value(Text *text, const Emitter *emitter, const Piece *piece, ActionPlace place)
{
    const char *tag = piece->type.tag;
    if (piece->type.list != NO_LIST) {
        add_holder(text, piece,
                   place == IN_RULE ? runtime_name(emitter, "yyval") : "YYENTRY_AT(yyvaluep)",
                   "yyvsp");
        text_format(text, ".yylist%d", piece->type.list);
        return;
    }
    if (tag && emitter->settings->value_kind == VALUE_UNION_OF_TYPES) {
        int type = interner_find_string(&emitter->type_members.types, tag);
        if (type == NOT_INTERNED) {
            text_format(text, "YYOBJECT_AT(%s, &", tag);
            add_whole_value(text, emitter, piece, place);
            text_add_char(text, ')');
            return;
        }
        tag = emitter->type_members.members.items[type];
    }
    add_whole_value(text, emitter, piece, place);
    if (tag) {
        text_add_char(text, '.');
        text_add(text, tag);
    }
}

void write_action(Writer *writer, const Emitter *emitter, const Action *action, ActionPlace place)
{
    Text *text = &writer->text;
    if (place != IN_SYMBOL_CODE)
        write_state_number(writer, emitter);
    writer_begin_user_code(writer, action->span);
    for (int i = 0; i < action->piece_count; i++) {
        const Piece *piece = &action->pieces[i];
        switch (piece->kind) {
        case PIECE_TEXT:
            text_add_bytes(text, piece->text, (size_t)piece->length);
            break;
        case PIECE_VALUE:
            text_add(text, piece->is_moved ? "YY_MOVE(" : "(");
            if (emitter->settings->value_kind == VALUE_VARIANT)
                add_variant(text, emitter, piece, place);
            else
                add_value(text, emitter, piece, place);
            text_add_char(text, ')');
            break;
        case PIECE_LOCATION:
            text_add_char(text, '(');
            add_holder(text, piece, runtime_name(emitter, results[place].location), "yylsp");
            text_add_char(text, ')');
            break;
        case PIECE_HOLDER:
            add_holder_type(text, emitter, piece->type);
            break;
        case PIECE_LINE:
            writer_begin_user_code(writer, piece->span);
            break;
        }
    }
    writer_end_user_code(writer);
    if (place != IN_SYMBOL_CODE)
        write_state_number_end(writer, emitter);
}
