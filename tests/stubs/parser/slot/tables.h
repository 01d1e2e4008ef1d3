#define YYNTOKENS 4
#define YYNNTS 2
#define YYFIRST_RULE 1
#define YYMAXUTOK 257
#define YYUNDEFINED_CODE 257
#define YYINITIAL_STATE 4
#define YYFIRST_ROW 4
#define YYFIRST_REDUCTION 6
#define YYLAC_INITDEPTH 20

static const unsigned char yytranslate[258] = {0, 2, 3};

typedef unsigned short yy_state_t;

static const struct yycell {
    yy_state_t yysymbol, yyaction;
} yytable[] = {{8, 0}, {4, 0}, {9, 2}, {4, 0}, {6, 1}, {7, 9},
               {0, 0}, {4, 0}, {4, 0}, {3, 2}, {4, 0}, {4, 0}};

static const unsigned char yyusual_goto[] = {0, 5};
static const unsigned char yystate_symbol[] = {0, 5, 0, 3};
static const unsigned char yyfallback[] = {0, 0, 0, 0};
static const unsigned char yyrule_symbol[] = {4, 5, 5};
static const unsigned char yyrule_length[] = {2, 0, 2};
static const unsigned char yyrule_line[] = {0, 1, 1};
