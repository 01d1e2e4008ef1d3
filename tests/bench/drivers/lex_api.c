/* Starts a scanner that has flex's interface. */
#include "bench.h"

#ifdef REENTRANT
int yylex_init_extra(Offsets *offsets, void **scanner);
void yyrestart(FILE *file, void *scanner);
struct yy_buffer_state *yy_scan_buffer(char *text, size_t size, void *scanner);
void yyset_lineno(int line, void *scanner);

void *open_scanner(const Input *input, Offsets *offsets)
{
    void *scanner = NULL;
    yylex_init_extra(offsets, &scanner);
    if (input->text)
        yy_scan_buffer(input->text, input->size + 2, checked(scanner));
    else
        yyrestart(input->file, checked(scanner));
    yyset_lineno(1, scanner);
    return scanner;
}
#else
void yyrestart(FILE *file);
struct yy_buffer_state *yy_scan_buffer(char *text, size_t size);

void *open_scanner(const Input *input, Offsets *offsets)
{
    (void)offsets;
    if (input->text)
        yy_scan_buffer(input->text, input->size + 2);
    else
        yyrestart(input->file);
    return NULL;
}
#endif
