/* Changes whenever generated code and the runtime stop fitting together. */
#define YYL_RUNTIME_VERSION 1
