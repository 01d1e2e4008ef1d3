/* What the grammars' actions use. NODE stands for building a node: it hashes two values with the
 * rule's line, so that each action is different and the result depends on the whole tree. */
#include "bench.h"

#define NODE_AT(line, a, b) (33 * (Value)(a) + (Value)(b) + (line))
#define NODE(a, b) NODE_AT(__LINE__, a, b)

#define yyerror(message) fprintf(stderr, "%s\n", message)

int yylex(void);
