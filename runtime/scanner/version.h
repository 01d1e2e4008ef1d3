/* Changes whenever generated code and the runtime stop fitting together. */
#define YYL_RUNTIME_VERSION 3

#if !defined YYL_GENERATED_FOR || YYL_GENERATED_FOR != YYL_RUNTIME_VERSION
#error "another version of mylex wrote this scanner: generate it again"
#endif
