#include "slot/preamble.h"
#include "slot/header_opening.h"

#include "types.h"
#if YYL_WITH_CLASS
#include "class_declaration.h"
#endif
#if YYL_WITH_UNISTD
#ifndef YY_NO_UNISTD_H
#include <unistd.h> /* code that includes flex's header may count on it */
#endif
#endif

#if YYL_WITH_PARSER
#include "slot/parser_header.h"
#endif
#include "slot/extra_type.h"
#ifndef YY_EXTRA_TYPE
#define YY_EXTRA_TYPE void *
#endif
#if YYL_WITH_LOCATIONS && !YYL_WITH_PARSER
#include "location_type.h"
#endif

#include "api_basic.h"

#if !YYL_WITH_CLASS
#include "api_typed.h"
#endif

#ifdef YY_HEADER_EXPORT_START_CONDITIONS
#include "slot/conditions.h"
#endif

#if YYL_WITH_PARSER
#include "slot/parser_header_end.h"
#endif
#include "slot/header_closing.h"
