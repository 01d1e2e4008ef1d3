/* A parser that includes the runtime must have been generated for this very version of it. */
#define YYRUNTIME_VERSION 1
#if YYRUNTIME_WANTED != YYRUNTIME_VERSION
#error "this parser was generated for another version of the myyacc runtime: generate it again"
#endif
