#define YYNGROUPS 1
#define YYFIRST_UNNAMED_GROUP 0
#define YYOPERATOR_GROUP 0

static const char *const yyphrases[] = {"end of file", "error", "invalid token", "'x'",
                                        "an operator"};
static const unsigned char yyphrase_of[] = {0, 1, 2, 3};
static const unsigned char yyexpected_phrase_of[] = {0, 1, 2, 3, 4};
static const unsigned char yygroup_tokens[] = {0};
static const unsigned char yyoffers[] = {1};
static const unsigned char yystate_offers[] = {0, 0, 0, 0};
static const unsigned char yybrackets[] = {0, 0, 0};
static const unsigned char yystate_brackets[] = {0, 0, 0, 0};
