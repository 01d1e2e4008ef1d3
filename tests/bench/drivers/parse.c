/* Times a parser. With STORED, its tokens are scanned before the clock starts. */
#include "bench.h"

#include <stdlib.h>

int yylex(void);
int yyparse(void);

Value parse_result;

#ifdef STORED
typedef struct {
    int kind;
    unsigned value;
} Token;

int scan(void); /* the scanner, under another name */

static const Token *next_token;

static void store_tokens(const Input *input)
{
    Token *token = checked(malloc((input->size + 1) * sizeof *token));
    next_token = token;
    do {
        token->kind = scan();
        token->value = (unsigned)yylval;
    } while (token++->kind != 0);
}

int yylex(void)
{
    yylval = next_token->value;
    return next_token++->kind;
}
#endif

int main(int argc, char **argv)
{
    Input input = open_input(argc, argv);
    load_input(&input);
    open_scanner(&input, NULL);
#ifdef STORED
    store_tokens(&input);
#endif
    double start = cpu_seconds();
    if (yyparse() != 0) {
        fprintf(stderr, "%s: the parse failed\n", argv[0]);
        return EXIT_FAILURE;
    }
    report(start, parse_result);
    return 0;
}
