/* Changes whenever generated code and the runtime stop fitting together. */
#define YY_RUNTIME_VERSION 1
