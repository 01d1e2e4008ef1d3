#if YYPARSER_LOCATION_TYPE
#include "slot/location_type.h"
#elif YYPARSER_LOCATIONS
#if !defined YYLTYPE && !defined YYLTYPE_IS_DECLARED && !defined YYLTYPE_IS_DEFINED
typedef struct YYLTYPE {
    int first_line, first_column, last_line, last_column;
    unsigned source;
} YYLTYPE;
#define YYLTYPE_IS_DECLARED 1
#endif
#endif
