static const unsigned char yyinserted_code[] = {0, 0, 0, 3};
static const unsigned char yyis_word[] = {0, 0, 0, 0};
static const unsigned char yylookahead_set[] = {0, 0, 0, 0};
static const unsigned char yyin_lookahead_sets[] = {0, 0, 0, 0};
