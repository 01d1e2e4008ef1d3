/* Changes whenever generated code and the runtime stop fitting together. */
#define YYRUNTIME_VERSION 3
