#include "slot/preamble.h"
#include "slot/header_opening.h"

#include "types.h"
#if YYS_UNISTD
#ifndef YY_NO_UNISTD_H
#include <unistd.h> /* code that includes flex's header may count on it */
#endif
#endif

#include "slot/extra_type.h"
#ifndef YY_EXTRA_TYPE
#define YY_EXTRA_TYPE void *
#endif
#if YYS_LOCATIONS
#include "location_type.h"
#endif

#include "api_basic.h"

#include "api_typed.h"

#ifdef YY_HEADER_EXPORT_START_CONDITIONS
#include "slot/conditions.h"
#endif

#include "slot/header_closing.h"
