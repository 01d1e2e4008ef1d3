/* Copies the user's code. */
#include "mylex/emit/slots.h"

void write_code(Writer *writer, const Code *code)
{
    if (*code->text == '\0')
        return;
    writer_begin_user_code(writer, code->span);
    text_add(&writer->text, code->text);
    writer_end_user_code(writer);
}

void write_code_list(Writer *writer, const CodeList *list)
{
    VECTOR_FOR_EACH (const Code, code, list)
        write_code(writer, code);
}

void write_declarations(Writer *writer, const void *context)
{
    write_code_list(writer, &((const Scanner *)context)->spec->declarations);
}

void write_prologue(Writer *writer, const void *context)
{
    write_code_list(writer, &((const Scanner *)context)->spec->prologue);
}

void write_epilogue(Writer *writer, const void *context)
{
    write_code_list(writer, &((const Scanner *)context)->spec->epilogue);
}
