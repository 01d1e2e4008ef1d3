#define INITIAL 0
