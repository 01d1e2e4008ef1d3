/* The slots of a parser that is a C++ class: its namespace, its constructor and its members. */
#include "myyacc/emit/emitter.h"

const char *qualified_class(const Emitter *emitter)
{
    Text name = text_create(emitter->arena);
    VECTOR_FOR_EACH (const char *const, part, &emitter->settings->cxx.namespaces)
        text_format(&name, "%s::", *part);
    text_add(&name, emitter->settings->cxx.class_name);
    return name.bytes;
}

void write_open_namespace(Writer *writer, const void *context)
{
    const Emitter *emitter = context;
    VECTOR_FOR_EACH (const char *const, part, &emitter->settings->cxx.namespaces)
        text_format(&writer->text, "namespace %s {\n", *part);
}

void write_close_namespace(Writer *writer, const void *context)
{
    const Emitter *emitter = context;
    const StringVector *parts = &emitter->settings->cxx.namespaces;
    for (int i = parts->count - 1; i >= 0; i--)
        text_format(&writer->text, "} /* namespace %s */\n", parts->items[i]);
}

/* Their names have a suffix, so that they do not hide the members. */
static const char *constructor_parameters(const Emitter *emitter)
{
    Text text = text_create(emitter->arena);
    VECTOR_FOR_EACH (const Parameter, parameter, &emitter->settings->parse_parameters)
        text_format(&text, "%s%s", text.length ? ", " : "",
                    renamed_declaration(parameter,
                                        arena_format(emitter->arena, "%s_yyarg", parameter->name),
                                        emitter->arena));
    return text.bytes;
}

void write_constructor_prototype(Writer *writer, const void *context)
{
    const Emitter *emitter = context;
    text_format(&writer->text, "    %s(%s);\n", emitter->settings->cxx.class_name,
                constructor_parameters(emitter));
}

void write_constructor(Writer *writer, const void *context)
{
    const Emitter *emitter = context;
    const Settings *settings = emitter->settings;
    const char *name = settings->cxx.class_name;
    Text *text = &writer->text;
    text_format(text, "%s::%s(%s)\n    : %syycdebug_(&std::cerr)", name, name,
                constructor_parameters(emitter), is_method(settings) ? "yydebug_(0), " : "");
    VECTOR_FOR_EACH (const Parameter, parameter, &settings->parse_parameters)
        text_format(text, ", %s(%s_yyarg)", parameter->name, parameter->name);
    text_add(text, "\n{\n");
    VECTOR_FOR_EACH (const Parameter, parameter, &settings->parse_parameters)
        text_format(text, "    YY_USE(&this->%s);\n", parameter->name);
    text_add(text, "}\n");
}

void write_members(Writer *writer, const void *context)
{
    const Emitter *emitter = context;
    VECTOR_FOR_EACH (const Parameter, parameter, &emitter->settings->parse_parameters)
        text_format(&writer->text, "    %s;\n",
                    on_one_line(parameter->declaration, emitter->arena));
}

void write_filename_type(Writer *writer, const void *context)
{
    const Emitter *emitter = context;
    text_format(&writer->text, "    typedef %s filename_type;\n",
                emitter->settings->cxx.filename_type);
}

const char *location_include(const Emitter *emitter)
{
    const Settings *settings = emitter->settings;
    if (settings->cxx.location_include)
        return settings->cxx.location_include;
    return arena_format(emitter->arena, "\"%s\"",
                        mapped_path(emitter, settings->files.location_as_named));
}

void write_location_classes(Writer *writer, const void *context)
{
    const Emitter *emitter = context;
    if (emitter->settings->files.location)
        text_format(&writer->text, "#include %s\n", location_include(emitter));
    else
        skeleton_expand(&emitter->interface_skeleton, "cxx_location.hh", writer);
}
