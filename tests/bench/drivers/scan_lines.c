/* Times a program that makes a reentrant scanner for each line of its input. */
#include "bench.h"

#include <string.h>

int yylex_init_extra(Offsets *offsets, void **scanner);
struct yy_buffer_state *yy_scan_bytes(const char *text, int length, void *scanner);
void yyset_lineno(int line, void *scanner);
int yylex(void *scanner);
int yylex_destroy(void *scanner);

Value yylval;

static Value scan_line(const char *line, size_t length, Value hash)
{
    Offsets offsets = {0, 0};
    void *scanner = NULL;

    yylex_init_extra(&offsets, &scanner);
    yy_scan_bytes(line, (int)length, checked(scanner));
    yyset_lineno(1, scanner);
    for (int token; (token = yylex(scanner)) != 0;)
        hash = hash * 33 + (Value)token + yylval;
    yylex_destroy(scanner);
    return hash;
}

int main(int argc, char **argv)
{
    Input input = open_input(argc, argv);
    load_input(&input);
    Value hash = 0;
    double start = cpu_seconds();
    for (const char *line = input.text, *end; (end = strchr(line, '\n')) != NULL; line = end + 1)
        hash = scan_line(line, (size_t)(end - line), hash);
    report(start, hash);
    return 0;
}
