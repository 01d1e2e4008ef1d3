#define YY_EXTRA_TYPE int
