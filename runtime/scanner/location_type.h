/* Locations have the parser's type, if one has been declared. */
#if !defined YYLTYPE && !defined YYLTYPE_IS_DECLARED
#define YYLTYPE_IS_DECLARED 1
#define YYLTYPE_IS_TRIVIAL 1
#define YYL_LOCATION_IS_OURS
typedef struct YYLTYPE {
    int first_line;
    int first_column;
    int last_line;
    int last_column;
} YYLTYPE;
#endif
