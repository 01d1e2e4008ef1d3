#include "reader.h"

#include "parser.h"

#include "scanner.h" /* needs the parser's types */

#include <stdlib.h>

static yyscan_t open_scanner(FILE *file, Reader *reader)
{
    yyscan_t scanner;
    if (yylex_init_extra(reader, &scanner) != 0) {
        perror("imp");
        exit(EXIT_FAILURE);
    }
    yyset_in(file, scanner);
    return scanner;
}

const Node *read_tree(FILE *file, Errors *errors, Pool *pool)
{
    Reader reader = {.pool = pool, .errors = errors};
    yyscan_t scanner = open_scanner(file, &reader);
    yyparse(scanner, &reader);
    yylex_destroy(scanner);
    return reader.tree;
}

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

void print_tokens(FILE *file, Errors *errors, Pool *pool)
{
    Reader reader = {.pool = pool, .errors = errors};
    yyscan_t scanner = open_scanner(file, &reader);
    YYSTYPE value;
    YYLTYPE place = {1, 1, 1, 1};
    for (int token; (token = yylex(&value, &place, scanner)) != YYEOF;)
        if (token != YYerror)
            printf("%d:%d\t%s\t%s\n", place.first_line, place.first_column, token_class(token),
                   yyget_text(scanner));
    yylex_destroy(scanner);
}
