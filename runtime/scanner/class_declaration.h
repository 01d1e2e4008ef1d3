/* The class is the one that the project's FlexLexer.h declares, and ours if there is none. */
#ifdef __has_include
#if !__has_include(<FlexLexer.h>)
#define YYL_DECLARES_CLASS
#endif
#endif
#ifdef YYL_DECLARES_CLASS
#include "FlexLexer.h"
#else
#include <FlexLexer.h>
#endif
#if YYL_WITH_INTERACTIVE

#define YY_INTERACTIVE
#endif
