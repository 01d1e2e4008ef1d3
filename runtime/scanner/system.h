/* What the runtime asks of the system beyond flex's needs, it asks only of one that has files. */
#if (defined __unix__ || defined __APPLE__ || defined _WIN32) && \
    (!defined __STDC_HOSTED__ || __STDC_HOSTED__)
#define YYL_HAS_FILES
#endif

#if !YYL_WITH_UNISTD
#ifndef YY_NO_UNISTD_H
#define YY_NO_UNISTD_H
#endif
#else
#ifndef YY_NO_UNISTD_H
#include <unistd.h>
#endif
#endif

#if !YYL_WITH_CLASS
/* Strict ISO C hides this POSIX function. */
#if defined __STRICT_ANSI__ && !defined __cplusplus && !defined _POSIX_C_SOURCE && !defined _WIN32
extern int(fileno)(FILE *);
#endif

/* Without <unistd.h>, its functions need declaring, unless the user has seen to that. */
#if defined YY_NO_UNISTD_H && defined _WIN32
#if YYL_WITH_READ || (!YYL_WITH_NEVER_INTERACTIVE && !YYL_WITH_ALWAYS_INTERACTIVE)
#if !defined isatty && !defined read && !defined YY_NEVER_INTERACTIVE
#include <io.h>
#endif
#endif
#elif defined YY_NO_UNISTD_H && !defined STDIN_FILENO
#if !YYL_WITH_NEVER_INTERACTIVE && !YYL_WITH_ALWAYS_INTERACTIVE
#if defined isatty || defined YY_NEVER_INTERACTIVE || defined YY_ALWAYS_INTERACTIVE
#elif defined __cplusplus
/* Any declaration of the user's, whatever its linkage, is a better match than this. */
extern "C++" {
namespace yyl_posix
{
extern "C" int isatty(int);
}
template <class yyl_int> static int isatty(yyl_int yyl_descriptor)
{
    return yyl_posix::isatty(yyl_descriptor);
}
}
#else
extern int isatty(int);
#endif
#endif
#if YYL_WITH_READ
#if !defined read && !defined __cplusplus && defined __PTRDIFF_TYPE__
extern __PTRDIFF_TYPE__ read(int, void *, size_t);
#endif
#endif
#endif
#endif
