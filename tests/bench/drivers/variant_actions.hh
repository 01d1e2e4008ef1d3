/* The values of a parser with variants. Both classes need their destructors, as real ones do. */
#include "bench.h"

#include <memory>
#include <string>

#undef YYSTYPE

struct Text {
    operator Value() const
    {
        return letters.size();
    }
    std::string letters;
};

/* It could own a tree, but the time to allocate one would hide that of the parser. */
struct Node {
    Node(Value value = 0) : hash(value)
    {
    }
    operator Value() const
    {
        return hash;
    }
    Value hash;
    std::unique_ptr<Value> children;
};

#define NODE(a, b)                                                   \
    (33 * static_cast<Value>(a) + static_cast<Value>(b) + __LINE__ + \
     static_cast<Value>(yylhs.location.end.column - yylhs.location.begin.column))
