/* Installed by mylex where compilers look. It gives way to flex's header, if there is one further
 * along the path, so that flex's own scanners are compiled as they would be without it. */
#ifdef __GNUC__
#pragma GCC system_header
#endif

#ifdef __has_include_next
#if __has_include_next(<FlexLexer.h>)
#include_next <FlexLexer.h>
#else
#include <mylex/FlexLexer.h>
#endif
#else
#include <mylex/FlexLexer.h>
#endif
