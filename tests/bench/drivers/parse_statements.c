/* Times a pure parser with locations and a large union, which is called once for each statement.
 * Its tokens are scanned before the clock starts. */
#include "bench.h"

#undef YYSTYPE
#include "tokens.h"

#include <stdlib.h>

int scan(void);
int yylex(YYSTYPE *value, YYLTYPE *place);

Value yylval, parse_result;

typedef struct {
    int kind;
    unsigned value;
} Token;

static const Token *next_token;
static int column;

int yylex(YYSTYPE *value, YYLTYPE *place)
{
    *place = (YYLTYPE){1, column, 1, column + 1};
    column++;
    value->value = next_token->value;
    return next_token++->kind;
}

/* Each statement is followed by an end of its own. Returns the end of them all. */
static const Token *store_tokens(const Input *input)
{
    Token *token = checked(malloc((2 * input->size + 1) * sizeof *token));
    next_token = token;
    for (int kind; (kind = scan()) != 0;) {
        *token++ = (Token){kind, (unsigned)yylval};
        if (kind == SEMICOLON)
            *token++ = (Token){0};
    }
    return token;
}

int main(int argc, char **argv)
{
    Input input = open_input(argc, argv);
    load_input(&input);
    open_scanner(&input, NULL);
    const Token *end = store_tokens(&input);
    Value hash = 0;
    double start = cpu_seconds();
    while (next_token < end) {
        if (yyparse() != 0)
            return EXIT_FAILURE;
        hash = 33 * hash + parse_result;
    }
    report(start, hash);
    return 0;
}
