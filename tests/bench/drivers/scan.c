/* Times a scanner, and hashes every token that it returns. */
#include "bench.h"

#ifdef REENTRANT
int yylex(void *scanner);
#define NEXT_TOKEN(scanner) yylex(scanner)
#else
int yylex(void);
#define NEXT_TOKEN(scanner) ((void)(scanner), yylex())
#endif

Value yylval;

int main(int argc, char **argv)
{
    Input input = open_input(argc, argv);
#ifndef FROM_FILE
    load_input(&input);
#endif
    Offsets offsets = {0, 0};
    Value hash = 0;
    double start = cpu_seconds();
    void *scanner = open_scanner(&input, &offsets);
    for (int token; (token = NEXT_TOKEN(scanner)) != 0;)
        hash = hash * 33 + (Value)token + yylval;
    report(start, hash);
    return 0;
}
