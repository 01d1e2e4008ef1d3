#include "tokens.h"

#include "scanner.h"

static const char *token_class(int token)
{
    switch (token) {
    case NUMBER:
        return "number";
    case NAME:
        return "name";
    case IF:
    case ELSE:
    case WHILE:
    case PRINT:
    case FUNC:
    case RETURN:
        return "keyword";
    default:
        return "symbol";
    }
}

int print_tokens(FILE *file, const char *path, Pool *pool)
{
    yyscan_t scanner;
    if (yylex_init_file(&scanner, file, path) != 0)
        return 1;
    YYSTYPE value;
    YYLTYPE place;
    for (int token; (token = yylex(&value, &place, scanner, pool, NULL)) != YYEOF;)
        if (token != YYerror)
            printf("%d:%d\t%s\t%s\n", place.first_line, place.first_column, token_class(token),
                   yyget_text(scanner));
    const int status = yyget_status(scanner);
    yylex_destroy(scanner);
    return status;
}
