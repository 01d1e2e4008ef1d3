/* How a failure leaves the actions: by an exception, which destroys their objects, or else by a
 * jump. That of gcc saves only three words, which matters since it is set for each token. */
#if defined __cplusplus && (defined __EXCEPTIONS || defined _CPPUNWIND)
#define YYL_THROWS
typedef int yyl_escape;

struct yyl_failure {
};

/* Sets the way out for as long as it lives. */
class yyl_exit_setter
{
  public:
    yyl_exit_setter(yyl_escape **yyl_where, yyl_escape *yyl_inner)
        : yyl_exit(yyl_where), yyl_outer(*yyl_where)
    {
        *yyl_exit = yyl_inner;
    }
    ~yyl_exit_setter()
    {
        *yyl_exit = yyl_outer;
    }

  private:
    yyl_exit_setter(const yyl_exit_setter &);
    yyl_exit_setter &operator=(const yyl_exit_setter &);

    yyl_escape **yyl_exit, *yyl_outer;
};

/* The user's handler and allocator may throw too. */
#define YYL_ON_EXCEPTION(statement, cleanup) \
    do {                                     \
        try {                                \
            statement;                       \
        } catch (...) {                      \
            cleanup;                         \
            throw;                           \
        }                                    \
    } while (0)
#else
#define YYL_ON_EXCEPTION(statement, cleanup) statement

#if defined __GNUC__ && !defined __clang__ && defined __x86_64__ && defined __linux__ && \
    !defined __SANITIZE_THREAD__
typedef void *yyl_escape[5];
#define YYL_SET_ESCAPE(escape) __builtin_setjmp(escape)
#define YYL_ESCAPE(escape) __builtin_longjmp(escape, 1)
#else
#include <setjmp.h>
typedef jmp_buf yyl_escape;
#ifdef __APPLE__ /* where setjmp makes a system call */
#define YYL_SET_ESCAPE(escape) _setjmp(escape)
#define YYL_ESCAPE(escape) _longjmp(escape, 1)
#else
#define YYL_SET_ESCAPE(escape) setjmp(escape)
#define YYL_ESCAPE(escape) longjmp(escape, 1)
#endif
#endif
#endif
